package org.freshet.formats.internal.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/** Cells in rows: delimited text, or a sheet of a workbook. */
public interface Grid {
  /** The rows from which a table's layout is told. */
  int SAMPLE_ROWS = 3_000;

  /** The delimiter of a sheet, which has none. */
  char NO_DELIMITER = 0;

  Rows open() throws IOException;

  /** What separates cells; a space stands for any run of spaces and tabs. */
  char delimiter();

  /** The kind of file, for people. */
  String description();

  /** The first rows. */
  default List<Row> sample() throws IOException {
    List<Row> sample = new ArrayList<>();
    long size = 0;
    try (Rows rows = open()) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        sample.add(row);
        size += row.width() + row.text().length();
        if (sample.size() == SAMPLE_ROWS || size > 2L * Limits.ROW_LENGTH) {
          break;
        }
      }
    }
    return sample;
  }

  /** The table in a file; of a workbook, the named sheet or the only one that holds a table. */
  static Grid of(Input input, @Nullable String sheet) throws IOException {
    return switch (input.syntax()) {
      case WORKBOOK -> WorkbookSheet.of(input, sheet);
      case TEXT -> DelimitedText.of(input);
      case XML, JSON ->
          throw new BadInputException("expected a table, and found " + input.syntax());
    };
  }
}
