package org.freshet.formats.internal.series;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.freshet.formats.record.GaugeRecord;
import org.jspecify.annotations.Nullable;

/** The spacing of a record's readings. */
final class Steps {
  /** So many equal spacings in a row are a step, not a run of gaps. */
  private static final int STEADY_RUN = 12;

  private static final int DISTINCT_STEPS_KEPT = 1_000;
  private static final int CHANGES_SHOWN = 4;

  private Steps() {}

  /** The commonest spacing, or null for a single reading. Notes where the step changes. */
  static @Nullable Duration of(ReadingColumns readings, Findings findings) {
    Map<Long, Integer> counts = new TreeMap<>();
    List<String> stretches = new ArrayList<>();
    long steady = 0;
    int start = 1;
    while (start < readings.size()) {
      long step = spacing(readings, start);
      int end = start + 1;
      while (end < readings.size() && spacing(readings, end) == step) {
        end++;
      }
      if (step > 0 && (counts.size() < DISTINCT_STEPS_KEPT || counts.containsKey(step))) {
        counts.merge(step, end - start, Integer::sum);
      }
      if (end - start >= STEADY_RUN && step != steady && stretches.size() <= CHANGES_SHOWN) {
        steady = step;
        stretches.add(
            stretches.size() == CHANGES_SHOWN
                ? "and more"
                : GaugeRecord.Decisions.stepText(Duration.ofSeconds(step))
                    + " from "
                    + readings.timeAt(start - 1));
      }
      start = end;
    }
    if (stretches.size() > 1) {
      findings.note("the step changes: " + String.join(", ", stretches));
    }
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(commonest -> Duration.ofSeconds(commonest.getKey()))
        .orElse(null);
  }

  private static long spacing(ReadingColumns readings, int index) {
    return readings.secondAt(index) - readings.secondAt(index - 1);
  }
}
