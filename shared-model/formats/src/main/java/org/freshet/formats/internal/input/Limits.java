package org.freshet.formats.internal.input;

import java.util.Locale;
import org.freshet.statistics.BadInputException;

/** The most that one file may hold. A century of 15-minute readings is 3.5 million values. */
public final class Limits {
  /** Bytes of a file, both as it is and decompressed. */
  public static final long BYTES = 1L << 30;

  /** The most bytes of heap that a value takes while its file is read. */
  public static final int HEAP_PER_VALUE = 50;

  /** Values of a file, in all its series: ten million, or as many as fit in 40% of the heap. */
  public static final int VALUES =
      (int) Math.min(100, Runtime.getRuntime().maxMemory() * 2 / 5 / HEAP_PER_VALUE / 100_000)
          * 100_000;

  /** Gauges, parameters and ensemble members of a file. */
  public static final int SERIES = 5_000;

  /** Values of one gauge's forecast, which a message limits further. */
  public static final int FORECAST_VALUES = 1_000_000;

  /** Characters of one row of a table, or of one piece of XML or JSON text. */
  public static final int ROW_LENGTH = 1 << 20;

  /** Columns of a table. */
  static final int COLUMNS = 6_000;

  /** Lines of a table, blank ones included. */
  static final int LINES = 2 * VALUES;

  /** Bytes of a workbook, and of its shared strings and styles, which are held in memory. */
  static final int WORKBOOK_BYTES = 64 << 20;

  private Limits() {}

  /** The refusal of a file that has more of something than it may. */
  public static BadInputException exceeded(long limit, String what) {
    return new BadInputException(
        String.format(
            Locale.ROOT,
            "more than the limit of %,d %s; split it into smaller files",
            limit,
            what));
  }
}
