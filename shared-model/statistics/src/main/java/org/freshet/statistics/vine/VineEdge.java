package org.freshet.statistics.vine;

import java.util.List;
import org.freshet.statistics.copula.ContinuousCopula;

/**
 * The copula of two variables once the {@code given} ones are known. Its first argument is {@code
 * first}, which matters to the rotations by 90 and 270 degrees.
 */
public record VineEdge(String first, String second, List<String> given, ContinuousCopula copula) {

  public VineEdge {
    given = List.copyOf(given);
  }

  /** The tree that holds this edge, counted from 1. */
  public int tree() {
    return given.size() + 1;
  }

  /** The edge as the literature writes it, such as {@code a,c | b}. */
  public String label() {
    return first + "," + second + (given.isEmpty() ? "" : " | " + String.join(",", given));
  }

  VineEdge with(ContinuousCopula other) {
    return new VineEdge(first, second, given, other);
  }
}
