package org.freshet.messages.settings;

import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freshet.statistics.BadInputException;

/**
 * How floods are drawn from a gauge's readings.
 *
 * @param step the time over which flow is averaged
 * @param zone where the gauge's days begin and end
 * @param sampling as {@link Sampling#parse} reads it
 * @param yearStart the month in which the water year begins
 * @param minCoverage the share of its steps that a year needs to count
 * @param volume {@code hydrograph}, or a window such as {@code window:72h}
 * @param baseflow the name of a {@link Baseflow}, in lower case
 */
public record FloodSettings(
    @JsonSerialize(converter = StepText.class) Duration step,
    ZoneId zone,
    String sampling,
    int yearStart,
    double minCoverage,
    String volume,
    String baseflow,
    List<String> variables) {
  private static final Duration DAY = Duration.ofDays(1);
  private static final Duration SHORTEST_STEP = Duration.ofMinutes(15);
  private static final Duration LONGEST_WINDOW = Duration.ofDays(120);
  private static final Pattern WINDOW = Pattern.compile("window:(\\d{1,6})([hd])");
  private static final List<String> MEASURES = List.of("peak", "volume", "duration");

  public static final FloodSettings DEFAULTS =
      new FloodSettings(
          DAY,
          ZoneId.of("UTC"),
          "annual",
          10,
          0.9,
          "hydrograph",
          "none",
          List.of("peak", "volume"));

  public FloodSettings {
    variables = List.copyOf(variables);
    require(
        step.compareTo(SHORTEST_STEP) >= 0
            && step.compareTo(DAY) <= 0
            && step.equals(Duration.ofSeconds(step.toSeconds()))
            && DAY.toSeconds() % step.toSeconds() == 0,
        "step: found " + step + ", expected a whole part of a day from PT15M to P1D");
    require(
        yearStart >= 1 && yearStart <= 12,
        "yearStart: found " + yearStart + ", expected a month from 1 to 12");
    require(
        minCoverage > 0 && minCoverage <= 1,
        "minCoverage: found " + minCoverage + ", expected a share above 0 and up to 1");
    Sampling.parse(sampling);
    checkVariables(variables);
    boolean line = Baseflow.named(baseflow) == Baseflow.LINE;
    Duration window = window(volume).orElse(null);
    if (window != null) {
      require(
          !window.isZero()
              && window.compareTo(LONGEST_WINDOW) <= 0
              && window.toSeconds() % step.toSeconds() == 0,
          "volume: found '" + volume + "', expected a whole number of steps, up to 120 days");
      require(
          !variables.contains("duration"),
          "variables: every flood has the same duration under volume '" + volume + "'");
      require(
          !line || window.dividedBy(step) >= 3,
          "baseflow: a line leaves no volume in a window of under three steps");
    }
  }

  public Sampling samplingRule() {
    return Sampling.parse(sampling);
  }

  public Baseflow baseflowRule() {
    return Baseflow.named(baseflow);
  }

  /** The length of the window over which volume is taken; empty for the whole hydrograph. */
  public Optional<Duration> window() {
    return window(volume);
  }

  private static Optional<Duration> window(String volume) {
    if (volume.equals("hydrograph")) {
      return Optional.empty();
    }
    Matcher window = WINDOW.matcher(volume);
    if (!window.matches()) {
      throw BadInputException.unknown(
          "volume", volume, List.of("hydrograph", "window:72h", "window:7d"));
    }
    long length = Long.parseLong(window.group(1));
    return Optional.of(
        window.group(2).equals("h") ? Duration.ofHours(length) : Duration.ofDays(length));
  }

  /** These settings with the gauge's days in another zone. */
  public FloodSettings withZone(ZoneId other) {
    return new FloodSettings(
        step, other, sampling, yearStart, minCoverage, volume, baseflow, variables);
  }

  private static void checkVariables(List<String> variables) {
    for (String variable : variables) {
      if (!MEASURES.contains(variable)) {
        throw BadInputException.unknown("variable", variable, MEASURES);
      }
    }
    require(
        !variables.isEmpty() && Set.copyOf(variables).size() == variables.size(),
        "variables: found " + variables + ", expected one to three different names");
  }

  private static void require(boolean valid, String refusal) {
    if (!valid) {
      throw new BadInputException(refusal);
    }
  }
}
