package org.freshet.formats.internal.series;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.freshet.formats.internal.cell.CellText;

/**
 * Finds the numbers that stand for no value, such as -999 or a repeated -1, without taking a tidal
 * river's real negative flows for them.
 */
public final class Sentinels {
  private static final Set<Double> NINES = nines();
  private static final Set<Double> ROUND = Set.of(-1.0, -9.0, -100.0, -1000.0);
  private static final double ABSURD = -1e7;
  private static final int TIDAL_DISTINCT_VALUES = 3;
  private static final int DISTINCT_VALUES_KEPT = 1_000;

  private Sentinels() {}

  private static Set<Double> nines() {
    Set<Double> marks =
        new HashSet<>(List.of(-888.0, -8888.0, -88888.0, -777.0, -7777.0, -77777.0));
    for (int whole = 1; whole <= 7; whole++) {
      for (int decimals = whole == 1 ? 1 : 0; decimals <= 4; decimals++) {
        marks.add(-Double.parseDouble("9".repeat(whole) + "." + "9".repeat(decimals)));
      }
    }
    return marks;
  }

  /** Whether the number is like -999, -99.9 or -8888, or too low for any measurement. */
  public static boolean isNines(double value) {
    return value < ABSURD || NINES.contains(value);
  }

  static void remove(Series series, Findings findings) {
    series.markGaps(value -> value < ABSURD, "below -10,000,000");
    Map<Double, Integer> customary = new TreeMap<>();
    Map<Double, Integer> others = new TreeMap<>();
    double lowest = 0;
    for (int i = 0; i < series.size(); i++) {
      double value = series.value(i);
      if (value < 0 && (NINES.contains(value) || ROUND.contains(value))) {
        customary.merge(value, 1, Integer::sum);
      } else if (value < 0) {
        lowest = Math.min(lowest, value);
        if (others.size() < DISTINCT_VALUES_KEPT || others.containsKey(value)) {
          others.merge(value, 1, Integer::sum);
        }
      }
    }
    int usualCount = others.values().stream().max(Integer::compare).orElse(0);
    boolean tidal = others.size() >= TIDAL_DISTINCT_VALUES;
    for (Map.Entry<Double, Integer> mark : customary.entrySet()) {
      double value = mark.getKey();
      int count = mark.getValue();
      boolean standsOut = !tidal || value < 2 * lowest || count > 10 * usualCount;
      if (standsOut && NINES.contains(value)) {
        series.markGaps(value);
      } else if (standsOut && count > 1) {
        takeForGap(value, count, series, findings);
      }
    }
    if (others.size() == 1 && usualCount > 2 && lowest == Math.rint(lowest)) {
      takeForGap(lowest, usualCount, series, findings);
    }
    removePositiveNines(series, findings);
  }

  private static void takeForGap(double value, int count, Series series, Findings findings) {
    series.markGaps(value);
    findings.warn(
        CellText.figure(value) + " occurs " + count + " times, and was taken to mean no value");
  }

  /** 9999 and the like, where it recurs far above all else. A single one is left to be flagged. */
  private static void removePositiveNines(Series series, Findings findings) {
    double greatest = 0;
    double next = 0;
    int count = 0;
    for (int i = 0; i < series.size(); i++) {
      double value = series.value(i);
      if (value > greatest) {
        next = greatest;
        greatest = value;
        count = 1;
      } else if (value == greatest) {
        count++;
      } else if (value > next) {
        next = value;
      }
    }
    if (count > 1 && greatest >= 999 && greatest > 3 * next && isNines(-greatest)) {
      takeForGap(greatest, count, series, findings);
    }
  }
}
