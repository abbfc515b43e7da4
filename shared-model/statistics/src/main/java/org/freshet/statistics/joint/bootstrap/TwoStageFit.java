package org.freshet.statistics.joint.bootstrap;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.freshet.statistics.copula.Copula;
import org.freshet.statistics.copula.PairSample;
import org.freshet.statistics.copula.fit.CopulaFit;
import org.freshet.statistics.copula.fit.CramerVonMises;
import org.freshet.statistics.dependence.Ranks;
import org.freshet.statistics.joint.Dependence;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.joint.fit.Events;
import org.freshet.statistics.joint.fit.ModelChoice;
import org.freshet.statistics.margin.fit.FitMethod;
import org.freshet.statistics.margin.fit.MarginFit;
import org.freshet.statistics.vine.Vine;
import org.freshet.statistics.vine.VineEdge;

/** Each margin by maximum likelihood, and then each copula by maximum likelihood on the ranks. */
final class TwoStageFit {
  private final List<MarginFit> margins = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();
  private final JointModel model;

  /** A fitted copula and the pairs that it was fitted to. */
  private record Edge(Copula copula, PairSample pairs) {}

  /** Fits columns that stand in for those of the events. */
  TwoStageFit(Events events, ModelChoice choice, double[][] columns) {
    for (int i = 0; i < columns.length; i++) {
      margins.add(choice.margins().get(i).fit(FitMethod.MLE, columns[i]));
    }
    if (choice.dependence() instanceof Dependence.Pair pair) {
      refit(pair.copula(), PairSample.ranked(columns[0], columns[1]));
    } else if (choice.dependence() instanceof Dependence.Tree tree) {
      refit(tree.vine(), columns);
    }
    double[] parameters =
        edges.stream().flatMapToDouble(e -> DoubleStream.of(e.copula().parameters())).toArray();
    this.model =
        JointModel.of(
            events.perYear(),
            events.variables(),
            margins.stream().map(MarginFit::margin).toList(),
            choice.dependence().withParameters(parameters));
  }

  JointModel model() {
    return model;
  }

  /** The Anderson-Darling statistic of each margin, then the Cramér-von Mises of each copula. */
  double[] distances() {
    return DoubleStream.concat(
            margins.stream().mapToDouble(fit -> fit.goodness().andersonDarling()),
            edges.stream().mapToDouble(TwoStageFit::cramerVonMises))
        .toArray();
  }

  private Copula refit(Copula start, PairSample pairs) {
    Copula fitted = CopulaFit.refit(start, pairs).copula();
    edges.add(new Edge(fitted, pairs));
    return fitted;
  }

  /**
   * Edge by edge. Each edge of the first tree gives the conditional ranks that the second needs.
   */
  private void refit(Vine vine, double[][] columns) {
    record Conditional(String variable, List<String> given) {}
    Map<Conditional, double[]> ranks = new HashMap<>();
    for (int i = 0; i < columns.length; i++) {
      ranks.put(
          new Conditional(vine.variables().get(i), List.of()),
          Ranks.pseudoObservations(columns[i]));
    }
    for (VineEdge edge : vine.edges()) {
      double[] u = requireNonNull(ranks.get(new Conditional(edge.first(), edge.given())));
      double[] v = requireNonNull(ranks.get(new Conditional(edge.second(), edge.given())));
      Copula fitted = refit(edge.copula(), PairSample.of(u, v));
      if (edge.given().isEmpty()) {
        ranks.put(
            new Conditional(edge.first(), List.of(edge.second())),
            IntStream.range(0, u.length)
                .mapToDouble(i -> fitted.givenSecond(u[i], v[i]))
                .toArray());
        ranks.put(
            new Conditional(edge.second(), List.of(edge.first())),
            IntStream.range(0, u.length).mapToDouble(i -> fitted.givenFirst(u[i], v[i])).toArray());
      }
    }
  }

  private static double cramerVonMises(Edge edge) {
    return CramerVonMises.statistic(edge.copula(), edge.pairs().first(), edge.pairs().second());
  }
}
