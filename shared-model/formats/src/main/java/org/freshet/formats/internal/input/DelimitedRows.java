package org.freshet.formats.internal.input;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.freshet.formats.internal.cell.NumberText;
import org.freshet.formats.internal.cell.TimeText;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/** Commons CSV, guarded against rows without end and quotes that swallow rows. */
final class DelimitedRows implements Rows {
  private final boolean spaces;
  private final GuardedReader guard;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private final String separator;
  private int line = 1;

  DelimitedRows(Reader text, char delimiter) throws IOException {
    spaces = delimiter == ' ';
    separator = "[" + delimiter + "]";
    guard =
        new GuardedReader(
            text,
            spaces,
            () ->
                new BadInputException(
                    "line "
                        + line
                        + ": the row is over a million characters long, or a quote in it is never closed"));
    parser =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(!Character.isWhitespace(delimiter))
            .setTrailingData(true)
            .get()
            .parse(guard);
    records = parser.iterator();
  }

  @Override
  public @Nullable Row next() {
    try {
      while (records.hasNext()) {
        String[] cells = records.next().values();
        int start = line;
        line = (int) parser.getCurrentLineNumber() + 1;
        guard.progress();
        if (line > Limits.LINES) {
          throw Limits.exceeded(Limits.LINES, "lines");
        }
        if (line > start + 1) {
          refuseSwallowedRows(start, cells);
        }
        Row row = Row.of(start, spaces ? withoutEmpty(cells) : cells);
        if (row != null) {
          return row;
        }
      }
      return null;
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw new BadInputException("line " + line + ": a quote is opened and never closed", e);
      }
      throw e;
    }
  }

  private static String[] withoutEmpty(String[] cells) {
    int kept = 0;
    for (String cell : cells) {
      if (!cell.isEmpty()) {
        cells[kept++] = cell;
      }
    }
    return Arrays.copyOf(cells, kept);
  }

  /** A note may run over several lines. Two stray quotes with rows between them look the same. */
  private void refuseSwallowedRows(int start, String[] cells) {
    boolean swallowed =
        Arrays.stream(cells)
            .flatMap(cell -> cell.lines().skip(1))
            .map(inner -> inner.split(separator, -1))
            .filter(parts -> parts.length > 1)
            .flatMap(Arrays::stream)
            .map(String::strip)
            .anyMatch(part -> TimeText.isTime(part) || (!spaces && NumberText.isNumber(part)));
    if (swallowed) {
      throw new BadInputException(
          "line " + start + ": a quote is opened here and runs over the rows below; remove it");
    }
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }
}
