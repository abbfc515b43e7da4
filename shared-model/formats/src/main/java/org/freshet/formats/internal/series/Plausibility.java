package org.freshet.formats.internal.series;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.freshet.formats.internal.cell.CellText;
import org.freshet.statistics.Figures;
import org.jspecify.annotations.Nullable;

/** Warns of values that a river is unlikely to have produced. It removes none. */
final class Plausibility {
  /** A value this many times both its neighbours has neither a rise nor a recession. */
  private static final double LONE = 10;

  /** The Amazon in flood carries about 300,000 m³/s. */
  private static final double GREATEST_RIVER = 4e5;

  private static final int SPIKES_SHOWN = 5;

  private Plausibility() {}

  static void check(ReadingColumns readings, @Nullable Duration step, Findings findings) {
    double sound = 0;
    int negatives = 0;
    for (int i = 0; i < readings.size(); i++) {
      negatives += readings.valueAt(i) < 0 ? 1 : 0;
      sound = isLone(readings, i) ? sound : Math.max(sound, readings.valueAt(i));
    }
    // An ephemeral stream's whole flood can pass within a day, so a daily value gets more room.
    boolean daily = step == null || step.toDays() > 0;
    double bound = daily ? 2 * sound : sound;
    List<String> spikes = new ArrayList<>();
    int count = 0;
    for (int i = 0; i < readings.size(); i++) {
      double value = readings.valueAt(i);
      boolean spike = value > GREATEST_RIVER || (sound > 0 && value > bound && readings.size() > 3);
      if (spike && count++ < SPIKES_SHOWN) {
        spikes.add(CellText.figure(value) + " m³/s at " + readings.timeAt(i));
      }
    }
    if (count > 0) {
      findings.warn(
          Figures.count(count, "suspect spike")
              + ", far above the readings on either side or any river's flow: "
              + String.join(", ", spikes)
              + (count > SPIKES_SHOWN ? " and more" : "")
              + "; kept, so check the source before you trust a result");
    }
    if (negatives > 0) {
      findings.warn(
          Figures.count(negatives, "negative value")
              + " kept as reverse flow; if a number stands for no value, name it with --missing");
    }
  }

  private static boolean isLone(ReadingColumns readings, int index) {
    double before = index > 0 ? Math.abs(readings.valueAt(index - 1)) : 0;
    double after = index + 1 < readings.size() ? Math.abs(readings.valueAt(index + 1)) : 0;
    return readings.valueAt(index) > LONE * Math.max(before, after);
  }
}
