package org.freshet.messages.settings;

import java.time.Duration;
import java.time.ZoneId;
import java.util.List;

/** How floods are drawn from a gauge's readings. */
public record FloodSettings(
    Duration step,
    ZoneId zone,
    String sampling,
    int yearStart,
    double minCoverage,
    String volume,
    String baseflow,
    List<String> variables) {
  public static final FloodSettings DEFAULTS =
      new FloodSettings(
          Duration.ofDays(1),
          ZoneId.of("UTC"),
          "annual",
          10,
          0.9,
          "hydrograph",
          "none",
          List.of("peak", "volume"));
}
