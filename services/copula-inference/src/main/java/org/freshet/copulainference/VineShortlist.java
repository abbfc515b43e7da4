package org.freshet.copulainference;

import static org.freshet.statistics.copula.CopulaFamily.CLAYTON;
import static org.freshet.statistics.copula.CopulaFamily.FRANK;
import static org.freshet.statistics.copula.CopulaFamily.GAUSSIAN;
import static org.freshet.statistics.copula.CopulaFamily.GUMBEL;
import static org.freshet.statistics.copula.CopulaFamily.INDEPENDENCE;
import static org.freshet.statistics.copula.CopulaFamily.JOE;

import java.util.List;
import java.util.stream.IntStream;
import org.freshet.messages.settings.ModelSettings;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.copula.ContinuousCopula;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.dependence.Ranks;
import org.freshet.statistics.joint.fit.Events;
import org.freshet.statistics.vine.Vine;
import org.freshet.statistics.vine.VineEdge;
import org.freshet.statistics.vine.VineSelection;

/** Chooses the vines of three variables by their AIC on the ranks. */
final class VineShortlist {
  /** One parameter an edge is all that a flood record can bear. */
  private static final List<CopulaFamily> FAMILIES =
      List.of(INDEPENDENCE, GAUSSIAN, FRANK, GUMBEL, JOE, CLAYTON);

  private VineShortlist() {}

  /** The best vine and, if it lacks upper-tail dependence somewhere, one that has it. */
  static List<Vine> of(Events events, ModelSettings settings) {
    if (settings.rotation() != null) {
      throw new BadInputException("rotation is for two variables; a vine chooses each edge's own");
    }
    double[][] ranks =
        IntStream.range(0, events.variables().size())
            .mapToObj(i -> Ranks.pseudoObservations(events.column(i)))
            .toArray(double[][]::new);
    String fixed = settings.copula();
    List<CopulaFamily> families = fixed == null ? FAMILIES : List.of(CopulaFamily.named(fixed));
    Vine best =
        VineSelection.defaults().withFamilies(families).fit(events.variables(), ranks).vine();
    if (fixed != null) {
      return List.of(
          Vine.of(events.variables(), best.edges().stream().map(VineShortlist::upright).toList()));
    }
    List<VineEdge> joined = best.edges().stream().map(VineShortlist::withUpperTail).toList();
    return joined.equals(best.edges())
        ? List.of(best)
        : List.of(best, Vine.of(events.variables(), joined));
  }

  /** A user names a family for its tail, which a half turn would move to the other corner. */
  private static VineEdge upright(VineEdge edge) {
    ContinuousCopula copula = edge.copula();
    return copula.rotation() != 180
        ? edge
        : new VineEdge(
            edge.first(),
            edge.second(),
            edge.given(),
            copula.family().continuous(0, copula.parameters()));
  }

  /** A positive edge of the first tree without upper-tail dependence becomes a Gumbel copula. */
  private static VineEdge withUpperTail(VineEdge edge) {
    double tau = edge.copula().kendallTau();
    return edge.tree() > 1 || tau <= 0 || edge.copula().upperTailDependence() > 0
        ? edge
        : new VineEdge(
            edge.first(), edge.second(), edge.given(), GUMBEL.continuous(0, 1 / (1 - tau)));
  }
}
