package org.freshet.formats.internal.series;

import java.math.BigDecimal;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.freshet.formats.internal.cell.CellText;

/**
 * Finds the numbers that stand for no value, such as -999 or a repeated -1, without taking a tidal
 * river's real negative flows for them.
 */
public final class Sentinels {
  private static final Pattern NINES = Pattern.compile("-(9{2,}(\\.9+)?|9\\.9+|8{3,}|7{3,})");
  private static final double ABSURD = -1e7;
  private static final int TIDAL_DISTINCT_VALUES = 3;
  private static final int DISTINCT_VALUES_KEPT = 10_000;

  private Sentinels() {}

  static void remove(Series series, Findings findings) {
    NavigableMap<Double, Integer> negatives = negatives(series);
    NavigableMap<Double, Integer> real = new TreeMap<>(negatives);
    real.keySet().removeIf(Sentinels::isCustomary);
    int usualCount = real.values().stream().max(Integer::compare).orElse(0);
    boolean tidal = real.size() >= TIDAL_DISTINCT_VALUES;
    negatives.forEach(
        (value, count) -> {
          boolean suspect = isNines(value) || (count > 1 && isCustomary(value));
          boolean sentinel =
              tidal
                  ? suspect && (value < 2 * real.firstKey() || count > 10 * usualCount)
                  : suspect || (negatives.size() == 1 && count > 2 && value == Math.rint(value));
          if (sentinel) {
            series.markGaps(value);
            if (!isNines(value)) {
              findings.warn(takenForGap(value, count));
            }
          }
        });
    removePositiveNines(series, findings);
  }

  private static String takenForGap(double value, int count) {
    return CellText.figure(value) + " occurs " + count + " times, and was taken to mean no value";
  }

  private static NavigableMap<Double, Integer> negatives(Series series) {
    NavigableMap<Double, Integer> counts = new TreeMap<>();
    for (int i = 0; i < series.size(); i++) {
      double value = series.value(i);
      if (value < 0
          && (counts.size() < DISTINCT_VALUES_KEPT
              || value == Math.rint(value)
              || value < counts.firstKey())) {
        counts.merge(value, 1, Integer::sum);
      }
    }
    return counts;
  }

  /** Whether the number is like -999, -99.9 or -8888, or too low for any measurement. */
  public static boolean isNines(double value) {
    return value < ABSURD
        || NINES.matcher(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()).matches();
  }

  private static boolean isCustomary(double value) {
    return isNines(value) || value == -1 || value == -9 || value == -100 || value == -1000;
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
      series.markGaps(greatest);
      findings.warn(takenForGap(greatest, count));
    }
  }
}
