package org.freshet.formats.internal.series;

import java.time.Instant;
import java.time.LocalDate;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.DoubleUnaryOperator;
import org.freshet.formats.internal.cell.Stamp;
import org.freshet.messages.reading.PeakCode;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.reading.ReadingTime;

/** Readings held as two primitive columns, in time order. Each is made when it is asked for. */
final class ReadingColumns extends AbstractList<Reading> implements RandomAccess {
  private final long[] keys;
  private final double[] values;
  private final int size;
  private final boolean annualPeaks;
  private final Map<Long, List<PeakCode>> codes;

  /** Takes over the arrays, of which the first {@code size} entries count. NaN is a withdrawal. */
  ReadingColumns(
      long[] keys,
      double[] values,
      int size,
      boolean annualPeaks,
      Map<Long, List<PeakCode>> codes) {
    this.keys = keys;
    this.values = values;
    this.size = size;
    this.annualPeaks = annualPeaks;
    this.codes = codes;
  }

  /** A number that orders times: twice the seconds in UTC, and one more for a moment. */
  static long key(long stamp) {
    return 2 * Stamp.epochSecond(stamp) + (Stamp.isDate(stamp) ? 0 : 1);
  }

  static ReadingTime time(long key) {
    return (key & 1) == 0
        ? new ReadingTime.Day(LocalDate.ofEpochDay(Math.floorDiv(key >> 1, Stamp.DAY)))
        : new ReadingTime.Moment(Instant.ofEpochSecond(key >> 1));
  }

  @Override
  public Reading get(int index) {
    double value = values[Objects.checkIndex(index, size)];
    return new Reading(
        time(keys[index]),
        Double.isNaN(value) ? null : value,
        annualPeaks,
        annualPeaks ? codes.getOrDefault(keys[index], List.of()) : List.of());
  }

  @Override
  public int size() {
    return size;
  }

  ReadingTime timeAt(int index) {
    return time(keys[index]);
  }

  long secondAt(int index) {
    return keys[index] >> 1;
  }

  double valueAt(int index) {
    return values[index];
  }

  /** Converts the values in place, before anyone else sees them. */
  void convert(DoubleUnaryOperator conversion) {
    for (int i = 0; i < size; i++) {
      values[i] = conversion.applyAsDouble(values[i]);
    }
  }
}
