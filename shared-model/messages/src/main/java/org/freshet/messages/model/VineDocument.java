package org.freshet.messages.model;

import java.util.List;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.copula.ContinuousCopula;
import org.freshet.statistics.vine.Vine;
import org.freshet.statistics.vine.VineEdge;

/** A vine as JSON. A truncated vine leaves out the edges of its later trees. */
public record VineDocument(List<String> variables, List<Edge> edges) {

  /** The copula of a pair of variables once the given ones are known: none, in the first tree. */
  public record Edge(List<String> pair, List<String> given, CopulaDocument copula) {

    private static Edge of(VineEdge edge) {
      return new Edge(
          List.of(edge.first(), edge.second()), edge.given(), CopulaDocument.of(edge.copula()));
    }

    private VineEdge toEdge() {
      if (pair.size() != 2) {
        throw new BadInputException("the pair of an edge names 2 variables, not " + pair);
      }
      if (copula.toCopula() instanceof ContinuousCopula continuous) {
        return new VineEdge(pair.get(0), pair.get(1), given, continuous);
      }
      throw new BadInputException(
          "the " + copula.family() + " copula of " + pair + " has no density, so no vine takes it");
    }
  }

  public static VineDocument of(Vine vine) {
    return new VineDocument(vine.variables(), vine.edges().stream().map(Edge::of).toList());
  }

  /** The vine, or a refusal that says why these edges form none. */
  public Vine toVine() {
    return Vine.of(variables, edges.stream().map(Edge::toEdge).toList());
  }
}
