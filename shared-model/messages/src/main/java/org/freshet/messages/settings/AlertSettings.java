package org.freshet.messages.settings;

import java.time.Duration;
import java.util.List;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * When a gauge raises alerts. A level starts at its return period or at its flow, whichever the
 * flood reaches first.
 *
 * @param alertScenario the scenario whose return period is judged
 * @param alertPeriods in years; a level left out has its default
 * @param alertFlows in m³/s, compared with the readings themselves
 * @param staleAfter the age at which the newest reading is stale; null takes it from their spacing
 */
public record AlertSettings(
    String alertScenario,
    LevelMarks alertPeriods,
    LevelMarks alertFlows,
    @Nullable Duration staleAfter) {
  private static final LevelMarks DEFAULT_PERIODS = new LevelMarks(2.0, 10.0, 50.0);
  private static final double HIGHEST_MARK = 1e6;
  private static final Duration LONGEST_SILENCE = Duration.ofDays(366);

  /** The conditional scenarios are left out: they can fall while a flood grows. */
  private static final List<String> SCENARIOS =
      List.of("or", "and", "kendall", "survivalKendall", "peak", "volume", "duration");

  public static final AlertSettings DEFAULTS =
      new AlertSettings("or", DEFAULT_PERIODS, LevelMarks.NONE, null);

  public AlertSettings {
    if (!SCENARIOS.contains(alertScenario)) {
      throw BadInputException.unknown("alertScenario", alertScenario, SCENARIOS);
    }
    alertPeriods = alertPeriods.orElse(DEFAULT_PERIODS);
    checkRising("alertPeriods", alertPeriods);
    checkRising("alertFlows", alertFlows);
    if (staleAfter != null
        && (staleAfter.compareTo(Duration.ZERO) <= 0
            || staleAfter.compareTo(LONGEST_SILENCE) > 0)) {
      throw new BadInputException(
          "staleAfter: found " + staleAfter + ", expected a time above zero and up to P366D");
    }
  }

  private static void checkRising(String name, LevelMarks levels) {
    double below = 0;
    for (double mark : levels.marks()) {
      if (!(mark > below && mark <= HIGHEST_MARK)) {
        throw new BadInputException(
            name
                + ": found "
                + levels.marks()
                + ", expected numbers above zero and up to a million that rise from watch to warning to severe");
      }
      below = mark;
    }
  }
}
