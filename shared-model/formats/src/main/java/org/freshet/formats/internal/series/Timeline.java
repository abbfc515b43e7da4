package org.freshet.formats.internal.series;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.freshet.formats.internal.cell.CellText;
import org.freshet.formats.record.ReadOptions;
import org.freshet.messages.reading.PeakCode;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Figures;
import org.jspecify.annotations.Nullable;

/** A series in time order with one value for each time, and the times that have none. */
record Timeline(ReadingColumns readings, ReadingColumns gaps) {
  /** Enough for {@link Limits#VALUES}, and leaves a key its 36 bits. */
  private static final int INDEX_BITS = 24;

  private static final int FEW_CONFLICTS = 12;

  static Timeline of(Series series, ReadOptions options, Findings findings) {
    long[] keys = new long[series.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = (ReadingColumns.key(series.stamp(i)) << INDEX_BITS) | i;
    }
    Arrays.sort(keys);
    double[] values = new double[keys.length];
    LongStream.Builder gapKeys = LongStream.builder();
    Repeats repeats = new Repeats(options.duplicates());
    Map<Long, List<PeakCode>> codes = new HashMap<>();
    int kept = 0;
    int next = 0;
    while (next < keys.length) {
      long key = keys[next] >> INDEX_BITS;
      double value = Double.NaN;
      for (; next < keys.length && keys[next] >> INDEX_BITS == key; next++) {
        int index = (int) (keys[next] & ((1 << INDEX_BITS) - 1));
        value = repeats.settle(key, value, series.value(index));
        if (series.annualPeaks() && value == series.value(index)) {
          codes.put(key, series.codes(index));
        }
      }
      if (Double.isNaN(value)) {
        gapKeys.add(key);
      } else {
        keys[kept] = key;
        values[kept++] = value;
      }
    }
    repeats.report(kept, findings);
    long[] gaps = gapKeys.build().toArray();
    double[] none = new double[gaps.length];
    Arrays.fill(none, Double.NaN);
    return new Timeline(
        new ReadingColumns(keys, values, kept, series.annualPeaks(), codes),
        new ReadingColumns(gaps, none, gaps.length, series.annualPeaks(), Map.of()));
  }

  /** Settles and counts the times that come more than once. */
  private static final class Repeats {
    private final ReadOptions.@Nullable Duplicates rule;
    private int identical;
    private int conflicts;
    private String example = "";

    Repeats(ReadOptions.@Nullable Duplicates rule) {
      this.rule = rule;
    }

    double settle(long key, double held, double later) {
      if (Double.isNaN(held) || Double.isNaN(later)) {
        return Double.isNaN(held) ? later : held;
      }
      if (held == later) {
        identical++;
      } else if (conflicts++ == 0) {
        example =
            ReadingColumns.time(key)
                + " has "
                + CellText.figure(held)
                + " and "
                + CellText.figure(later);
      }
      return rule == ReadOptions.Duplicates.FIRST ? held : later;
    }

    void report(int times, Findings findings) {
      if (identical > 0) {
        findings.drop(Figures.count(identical, "exact repeat"));
      }
      if (conflicts == 0) {
        return;
      }
      if (rule == null && conflicts > FEW_CONFLICTS && 2 * conflicts > times) {
        throw new BadInputException(
            "most times have several different values ("
                + example
                + "); if a column tells gauges apart, name it with --gauge-column, and if these are"
                + " revisions, use --duplicates last");
      }
      findings.warn(
          Figures.count(conflicts, "value")
              + " disagreed with another for the same time ("
              + example
              + "); the "
              + (rule == ReadOptions.Duplicates.FIRST ? "earlier" : "later")
              + " in the file was kept (--duplicates first|last)");
    }
  }
}
