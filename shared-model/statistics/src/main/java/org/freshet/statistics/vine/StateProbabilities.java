package org.freshet.statistics.vine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.freshet.statistics.BadInputException;

/**
 * How often variables are high, medium or low together (Yu et al.'s synchronisation frequencies),
 * under a vine or in a sample. A state is one letter a variable, such as {@code HHML}.
 */
public final class StateProbabilities {
  /** The most variables whose states can be counted. */
  public static final int MAX_VARIABLES = Long.SIZE / 2;

  /** The error that the probabilities of a vine are computed to, where the budget allows. */
  public static final double TARGET_ERROR = 0.0005;

  /** A third of a variable's range, though not an equal one. */
  public enum Level {
    LOW,
    MEDIUM,
    HIGH;

    /** The non-exceedance probability below which a value is low. */
    public static final double LOW_BELOW = 0.375;

    /** The non-exceedance probability above which a value is high. */
    public static final double HIGH_ABOVE = 0.625;

    public char letter() {
      return name().charAt(0);
    }
  }

  private final StateTally tally;
  private final double error;

  StateProbabilities(StateTally tally, double error) {
    this.tally = tally;
    this.error = error;
  }

  /** The probabilities under a vine. The seed moves them by less than {@link #error()}. */
  public static StateProbabilities of(Vine vine, long seed) {
    checkSize(vine.variables().size());
    return new StateIntegration(vine, seed).run();
  }

  /** The frequencies in a sample of non-exceedance probabilities, one column a variable. */
  public static StateProbabilities observed(double[][] columns) {
    checkSize(columns.length);
    StateTally tally = new StateTally(columns.length);
    for (int row = 0; row < columns[0].length; row++) {
      long state = 0;
      for (int variable = 0; variable < columns.length; variable++) {
        state = StateTally.with(state, variable, StateTally.levelOf(columns[variable][row]));
      }
      tally.add(state, 1);
    }
    return new StateProbabilities(tally, 0);
  }

  /** A bound on the numerical error of any probability here: 3.5 of the largest standard error. */
  public double error() {
    return error;
  }

  /** The probability of one state. */
  public double of(String state) {
    if (state.length() != tally.variables() || !state.matches("[HML]*")) {
      throw new BadInputException(
          "a state is one of H, M and L for each of %s variables, not '%s'"
              .formatted(tally.variables(), state));
    }
    long code = 0;
    for (int variable = 0; variable < state.length(); variable++) {
      code = StateTally.with(code, variable, StateTally.LETTERS.indexOf(state.charAt(variable)));
    }
    return tally.state(code);
  }

  /** The probability that all variables are at this level. */
  public double all(Level level) {
    return of(String.valueOf(level.letter()).repeat(tally.variables()));
  }

  /** The probability that all variables are at one level, whichever it is. */
  public double synchronous() {
    return Arrays.stream(Level.values()).mapToDouble(this::all).sum();
  }

  /** The probability that two different variables are at these levels. */
  public double pair(int first, Level firstLevel, int second, Level secondLevel) {
    return first < second
        ? tally.pair(first, indexOf(firstLevel), second, indexOf(secondLevel))
        : tally.pair(second, indexOf(secondLevel), first, indexOf(firstLevel));
  }

  /** The states of greatest probability, likeliest first. States that never arose are left out. */
  public List<String> likeliest(int limit) {
    return tally.states().entrySet().stream()
        .sorted(
            Map.Entry.<Long, Double>comparingByValue(Comparator.reverseOrder())
                .thenComparing(Map.Entry.comparingByKey()))
        .limit(limit)
        .map(entry -> tally.letters(entry.getKey()))
        .toList();
  }

  private static int indexOf(Level level) {
    return StateTally.LETTERS.indexOf(level.letter());
  }

  private static void checkSize(int variables) {
    if (variables < 2 || variables > MAX_VARIABLES) {
      throw new BadInputException(
          "synchrony needs 2 to " + MAX_VARIABLES + " gauges, not " + variables);
    }
  }
}
