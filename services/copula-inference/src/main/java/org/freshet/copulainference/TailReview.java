package org.freshet.copulainference;

import static org.freshet.statistics.Figures.percent;
import static org.freshet.statistics.Figures.significant;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import org.freshet.messages.flood.Variable;
import org.freshet.statistics.Quantiles;
import org.freshet.statistics.risk.PooledRisk;

/** Holds each variable's upper tail in the joint model against the record of that variable. */
final class TailReview {
  private static final double RETURN_PERIOD = 100;

  /** A shift is a share of the level's height above the median event, so no datum affects it. */
  private static final double NOTABLE_SHIFT = 0.1;

  private static final double IMPROBABLE = 0.05;

  private TailReview() {}

  /**
   * Warns if the joint fit has moved a rare level far. The copula lets each variable pull on the
   * other's margin, which adds information only if the copula is right.
   *
   * @param alone the same families, fitted to this variable only
   */
  static Optional<String> ofShift(Variable variable, PooledRisk joint, PooledRisk alone) {
    double years = Math.max(RETURN_PERIOD, 10 / joint.eventsPerYear());
    double jointly =
        joint.returnLevel(joint.variables().indexOf(variable.name()), years).estimate();
    double byItself = alone.returnLevel(0, years).estimate();
    double height = byItself - Quantiles.of(variable.sample(), 0.5)[0];
    if (Math.abs(jointly - byItself) <= NOTABLE_SHIFT * height) {
      return Optional.empty();
    }
    return Optional.of(
        ("The joint fit %s the %s-year %s to %s, from %s when %s is fitted alone. The shift rests"
                + " on the copula: where %s alone matters, use the greater or analyse it alone.")
            .formatted(
                jointly < byItself ? "lowers" : "raises",
                significant(years, 3),
                variable.name(),
                measure(jointly, variable),
                measure(byItself, variable),
                variable.name(),
                variable.name()));
  }

  /** Warns if the model would seldom give a record of this length so great a maximum. */
  static Optional<String> ofGreatest(Variable variable, PooledRisk joint) {
    int index = joint.variables().indexOf(variable.name());
    double greatest = Collections.max(variable.values());
    int size = variable.values().size();
    double chance =
        Arrays.stream(joint.each(model -> model.margins().get(index).survival(greatest)))
            .map(p -> -Math.expm1(size * Math.log1p(-p)))
            .average()
            .orElseThrow();
    if (chance >= IMPROBABLE) {
      return Optional.empty();
    }
    return Optional.of(
        ("The greatest %s observed, %s, is improbable under the model: %s of records of this"
                + " length would reach it. Check that value; if it is right, the model may"
                + " understate rare events.")
            .formatted(
                variable.name(),
                measure(greatest, variable),
                chance < 0.001 ? "under 0.1%" : "only " + percent(chance)));
  }

  private static String measure(double value, Variable variable) {
    double range = Collections.max(variable.values()) - Collections.min(variable.values());
    return (significant(value, 3, range) + " " + variable.unit()).strip();
  }
}
