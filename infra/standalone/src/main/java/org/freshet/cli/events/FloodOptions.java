package org.freshet.cli.events;

import java.time.DateTimeException;
import java.time.Duration;
import java.util.List;
import org.freshet.messages.settings.FloodSettings;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how floods are drawn from a record. The zone is among a file's options. */
public final class FloodOptions {
  @Option(
      names = "--step",
      paramLabel = "DURATION",
      description = "Average the flow over this time: P1D (default), PT1H, PT15M ...")
  @Nullable String step;

  @Option(
      names = "--sampling",
      paramLabel = "RULE",
      description =
          "annual (default), annual-volume, pot:4 (floods a year) or threshold:350 (m³/s).")
  @Nullable String sampling;

  @Option(
      names = "--year-start",
      paramLabel = "MONTH",
      description = "The month in which the water year starts (default 10).")
  @Nullable Integer yearStart;

  @Option(
      names = "--min-coverage",
      paramLabel = "SHARE",
      description = "The share of its steps that a year needs to count (default 0.9).")
  @Nullable Double minCoverage;

  @Option(
      names = "--volume",
      paramLabel = "EXTENT",
      description = "hydrograph (default: from the rise to the recession's end) or window:72h.")
  @Nullable String volume;

  @Option(
      names = "--baseflow",
      paramLabel = "METHOD",
      description = "What to take off the volume: none (default), line or eckhardt.")
  @Nullable String baseflow;

  @Option(
      names = "--variables",
      split = ",",
      paramLabel = "NAME",
      description = "Any of peak, volume and duration (default peak,volume).")
  @Nullable List<String> variables;

  /** The settings, changed where an option was given. */
  public FloodSettings applyTo(FloodSettings settings) {
    return new FloodSettings(
        step == null ? settings.step() : duration(step),
        settings.zone(),
        sampling == null ? settings.sampling() : sampling,
        yearStart == null ? settings.yearStart() : yearStart,
        minCoverage == null ? settings.minCoverage() : minCoverage,
        volume == null ? settings.volume() : volume,
        baseflow == null ? settings.baseflow() : baseflow,
        variables == null ? settings.variables() : variables);
  }

  private static Duration duration(String text) {
    try {
      return Duration.parse(text);
    } catch (DateTimeException e) {
      throw new BadInputException(
          "step: found '" + text + "', expected a duration such as P1D, PT1H or PT15M", e);
    }
  }
}
