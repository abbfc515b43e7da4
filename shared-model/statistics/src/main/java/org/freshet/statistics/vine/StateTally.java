package org.freshet.statistics.vine;

import java.util.LinkedHashMap;
import java.util.Map;
import org.freshet.statistics.vine.StateProbabilities.Level;

/** Sums weights by state, and by the levels of each pair. A state is two bits a variable. */
final class StateTally {
  /** The letters of the levels 0, 1 and 2. */
  static final String LETTERS = "LMH";

  private final int variables;
  private final Map<Long, Double> states = new LinkedHashMap<>();
  private final double[] pairs;
  private double total;

  StateTally(int variables) {
    this.variables = variables;
    pairs = new double[9 * variables * variables];
  }

  static int levelOf(double u) {
    return u < Level.LOW_BELOW ? 0 : u > Level.HIGH_ABOVE ? 2 : 1;
  }

  static long with(long state, int variable, int level) {
    return state | ((long) level << (2 * variable));
  }

  private static int level(long state, int variable) {
    return (int) (state >>> (2 * variable)) & 3;
  }

  void add(long state, double weight) {
    states.merge(state, weight, Double::sum);
    total += weight;
    for (int i = 0; i < variables; i++) {
      for (int j = i + 1; j < variables; j++) {
        pairs[cell(i, level(state, i), j, level(state, j))] += weight;
      }
    }
  }

  void addAll(StateTally other) {
    other.states.forEach((state, weight) -> states.merge(state, weight, Double::sum));
    total += other.total;
    for (int i = 0; i < pairs.length; i++) {
      pairs[i] += other.pairs[i];
    }
  }

  int variables() {
    return variables;
  }

  /** The weight of each state, in the order in which they arose. */
  Map<Long, Double> states() {
    return states;
  }

  double state(long state) {
    return states.getOrDefault(state, 0.0) / total;
  }

  /** The share in which every variable is at this level. */
  double all(int level) {
    return state((level * 0x5555555555555555L) & (-1L >>> (Long.SIZE - 2 * variables)));
  }

  /** The share in which two variables, the earlier one first, are at these levels. */
  double pair(int first, int firstLevel, int second, int secondLevel) {
    return pairs[cell(first, firstLevel, second, secondLevel)] / total;
  }

  String letters(long state) {
    StringBuilder letters = new StringBuilder();
    for (int variable = 0; variable < variables; variable++) {
      letters.append(LETTERS.charAt(level(state, variable)));
    }
    return letters.toString();
  }

  private int cell(int first, int firstLevel, int second, int secondLevel) {
    return 9 * (first * variables + second) + 3 * firstLevel + secondLevel;
  }
}
