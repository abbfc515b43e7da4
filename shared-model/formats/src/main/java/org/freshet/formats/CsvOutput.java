package org.freshet.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Writes CSV in which no text can act as a spreadsheet's formula. */
public final class CsvOutput {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private final Appendable out;

  /** Writes to this destination, which the caller flushes and closes. */
  public CsvOutput(Appendable out) {
    this.out = out;
  }

  /** Writes a row of numbers, in full precision, and text. Null and NaN are empty cells. */
  public void row(@Nullable Object... cells) {
    row(Arrays.asList(cells));
  }

  /** As {@link #row(Object...)}. */
  public void row(List<? extends @Nullable Object> cells) {
    try {
      FORMAT.printRecord(out, cells.stream().map(CsvOutput::text).toArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String text(@Nullable Object cell) {
    if (cell == null || (cell instanceof Double number && !Double.isFinite(number))) {
      return "";
    }
    String text = cell.toString();
    if (cell instanceof Number) {
      return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }
    String start = text.stripLeading();
    boolean active = !start.isEmpty() && "=+-@＝＋－＠".indexOf(start.charAt(0)) >= 0;
    return active || text.startsWith("\t") || text.startsWith("\r") ? "'" + text : text;
  }
}
