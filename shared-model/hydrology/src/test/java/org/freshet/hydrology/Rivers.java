package org.freshet.hydrology;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import org.freshet.messages.flood.RiverTraits;
import org.freshet.messages.settings.FloodSettings;

/** Small made-up records, which start on the first day of 1970. */
final class Rivers {
  static final StepGrid DAYS = StepGrid.of(FloodSettings.DEFAULTS);
  static final long HOUR = 3_600;
  static final double GAP = Double.NaN;

  /** The hm³ that 1 m³/s carries in a day. */
  static final double DAY_VOLUME = 0.0864;

  private Rivers() {}

  static StepFlows daily(double... flows) {
    StepFlows steps = new StepFlows(DAYS, 0, flows.length - 1);
    for (int day = 0; day < flows.length; day++) {
      steps.set(day, StepFlow.of(flows[day]));
    }
    return steps;
  }

  /** Flows at even times from a first one. */
  static Samples every(long spacing, long first, double... flows) {
    Samples.Builder samples = new Samples.Builder();
    for (int i = 0; i < flows.length; i++) {
      samples.add(first + i * spacing, flows[i]);
    }
    return samples.build();
  }

  static FloodRule rule(String volume, String baseflow) {
    return new FloodRule(
        new FloodSettings(
            Duration.ofDays(1),
            ZoneOffset.UTC,
            "annual",
            10,
            0.9,
            volume,
            baseflow,
            List.of("peak")),
        RiverTraits.UNKNOWN);
  }
}
