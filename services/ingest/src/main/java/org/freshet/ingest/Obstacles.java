package org.freshet.ingest;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.freshet.messages.flood.FloodSeries.Obstacle;
import org.freshet.messages.flood.Variable;
import org.freshet.messages.settings.Sampling;
import org.freshet.statistics.Figures;

/** Says in plain words why floods cannot be assessed. */
final class Obstacles {
  static final int FEWEST_FLOODS = 10;

  /** More would not fit in a Kafka message together with their model. */
  static final int MOST_FLOODS = 1_250;

  /** Some 114 years of 15-minute steps. */
  static final long MOST_STEPS = 4_000_000;

  static final Obstacle NO_READINGS = new Obstacle("The gauge has no readings yet.", true);
  static final Obstacle ONLY_DAILY_VALUES =
      new Obstacle("The gauge has only daily values, which need a step of P1D.", false);
  static final Obstacle TOO_LONG =
      new Obstacle(
          "The record spans more than 4 million steps. Choose a longer step, or withdraw readings"
              + " with a wrong date.",
          false);

  static final Obstacle TOO_MANY_PEAKS =
      new Obstacle(
          "The record has too many small peaks and gaps to compare at this step. Choose a longer"
              + " step or a shorter window.",
          false);

  private Obstacles() {}

  /** What is wrong with the flows themselves, once a year of them is in. */
  static Optional<Obstacle> ofFlows(ClosedYears record) {
    DoubleSummaryStatistics flows =
        Arrays.stream(record.closed.measured(0, record.closed.size())).summaryStatistics();
    if (flows.getCount() < record.all.grid().stepsIn(365 * 24)) {
      return Optional.empty();
    }
    String highest = Wording.number(flows.getMax()) + " m³/s";
    if (flows.getMax() <= 0) {
      return lasting("The flow is never above zero, so there are no floods.");
    } else if (flows.getMax() == flows.getMin()) {
      return lasting("The flow is constant at " + highest + ", so there are no floods.");
    } else if (record.settings.samplingRule() instanceof Sampling.OverThreshold over
        && ThresholdSampling.lastOver(record.all, over.flow()) < 0) {
      return Optional.of(
          new Obstacle(
              "The flow is never over the threshold of "
                  + Wording.number(over.flow())
                  + " m³/s: the highest in a closed water year is "
                  + highest
                  + ". Choose a lower threshold, or pot:4.",
              record.yearsObserved(record.closed.size() - 1) < FEWEST_FLOODS));
    }
    return Optional.empty();
  }

  static Obstacle tooMany(int floods) {
    return new Obstacle(
        "The record has "
            + floods
            + " floods, and at most "
            + MOST_FLOODS
            + " can be assessed. Choose a higher threshold or fewer floods a year.",
        false);
  }

  /** What is wrong with the floods' measures. */
  static Optional<Obstacle> ofFloods(List<Variable> variables, int skippedYears) {
    int floods = variables.get(0).values().size();
    if (floods < FEWEST_FLOODS) {
      String skipped =
          skippedYears == 0 ? "" : " (" + Figures.count(skippedYears, "year") + " skipped)";
      return Optional.of(
          new Obstacle(
              "The record is too short: it has "
                  + Figures.count(floods, "flood")
                  + skipped
                  + ", and an assessment needs "
                  + FEWEST_FLOODS
                  + ".",
              true));
    }
    return variables.stream()
        .filter(variable -> variable.values().stream().distinct().count() == 1)
        .findFirst()
        .flatMap(
            variable ->
                lasting(
                    "Every flood has the same "
                        + variable.name()
                        + ", so no distribution can be fitted to it."));
  }

  private static Optional<Obstacle> lasting(String reason) {
    return Optional.of(new Obstacle(reason, false));
  }
}
