package org.freshet.formats.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.freshet.formats.internal.cell.CellText;
import org.freshet.formats.internal.cell.DateOrder;
import org.freshet.formats.internal.cell.NumberText;
import org.freshet.formats.internal.cell.Stamp;
import org.freshet.formats.internal.cell.TimeText;
import org.freshet.formats.internal.input.Grid;
import org.freshet.formats.internal.input.Row;
import org.freshet.formats.internal.input.Rows;
import org.freshet.formats.internal.series.Findings;
import org.freshet.formats.record.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * How a table spells numbers and dates. The whole file is searched for the decimal mark or the
 * order of day and month, but only once a cell is met that needs it.
 */
public final class Spelling {
  /** The warning for dates such as 43831, which a workbook that counts from 1904 would shift. */
  public static final String SERIAL_DATES =
      "dates are plain numbers, and were read as a spreadsheet's count of days from 1900";

  private static final Pattern SHORT_YEAR =
      Pattern.compile("\\d{1,2}[-/. ]+\\w+[-/. ]+\\d\\d(?!\\d)");

  private final Grid grid;
  private final Findings findings;
  private int firstLine;
  private List<Integer> numberColumns;
  private char mark;
  private @Nullable DateOrder order;
  private final @Nullable String pattern;
  private boolean yearsChecked;

  /** For the rows from this line on, whose numbers are in these columns. */
  public Spelling(
      Grid grid,
      int firstLine,
      List<Integer> numberColumns,
      ReadOptions options,
      Findings findings) {
    this.grid = grid;
    this.firstLine = firstLine;
    this.numberColumns = numberColumns;
    this.findings = findings;
    Character given = options.decimal();
    mark = given == null ? 0 : given;
    pattern = options.dateFormat();
    order = pattern == null ? null : DateOrder.ofPattern(pattern);
  }

  /** Goes on to a further table of the same file, which is spelt like the first. */
  public void moveTo(int line, List<Integer> columns) {
    firstLine = line;
    numberColumns = columns;
  }

  /** The number in a cell, or NaN for a gap. */
  public double number(Row row, int column) {
    String text = row.cell(column);
    if (mark == 0
        && (text.indexOf('.') >= 0 || text.indexOf(',') >= 0)
        && NumberText.isNumber(text)) {
      mark = findMark(row, text);
      if (mark == ',') {
        findings.note("the decimal mark is a comma");
      }
    }
    double value = NumberText.parse(text, mark == 0 ? '.' : mark);
    if (Double.isNaN(value) && !NumberText.isGap(text)) {
      throw row.refusal(
          CellText.quote(text)
              + " in column "
              + (column + 1)
              + (NumberText.isNumber(text)
                  ? " does not fit the decimal "
                      + (mark == ',' ? "comma" : "point")
                      + " of the other numbers"
                  : " is not a number; correct it, or leave the cell blank"));
    }
    return value;
  }

  private char findMark(Row example, String text) {
    boolean someWithout = false;
    try (Rows rows = grid.open()) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        for (int i = 0; i < numberColumns.size() && isBody(row); i++) {
          String cell = row.cell(numberColumns.get(i));
          double withPoint = NumberText.parse(cell, '.');
          double withComma = NumberText.parse(cell, ',');
          if (Double.isNaN(withPoint) != Double.isNaN(withComma)) {
            return Double.isNaN(withPoint) ? ',' : '.';
          }
          someWithout |= withPoint == withComma && withPoint > 0;
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // Every mark has three digits after it. Among numbers without a mark, it may group thousands.
    char written = text.indexOf(',') >= 0 ? ',' : '.';
    char delimiter = grid.delimiter();
    if (written == '.' && (!someWithout || delimiter == ',' || delimiter == Grid.NO_DELIMITER)) {
      return '.';
    }
    if (written == ',' && delimiter == (someWithout ? ',' : ';')) {
      return someWithout ? '.' : ',';
    }
    throw example.refusal(
        "the mark in "
            + CellText.quote(text)
            + " could be a decimal mark or group thousands; say which is the decimal mark with"
            + " --decimal point or --decimal comma");
  }

  private boolean isBody(Row row) {
    return row.line() >= firstLine && !row.isComment();
  }

  /** The {@link Stamp} of a cell, or {@link Stamp#NONE}. */
  public long time(Row row, int column) {
    String text = row.cell(column);
    if (pattern != null
        && order != DateOrder.YEAR_FIRST
        && text.length() == 8
        && NumberText.isDigits(text)) {
      text = text.substring(0, 2) + "/" + text.substring(2, 4) + "/" + text.substring(4);
    }
    long stamp = TimeText.parse(text, () -> order(row, column));
    if (stamp != Stamp.NONE && !yearsChecked) {
      yearsChecked = true;
      if (SHORT_YEAR.matcher(text).lookingAt()) {
        int last = TimeText.lastShortYear();
        findings.warn(
            "years have two digits, and were taken to lie from " + (last - 99) + " to " + last);
      }
    }
    return stamp;
  }

  private DateOrder order(Row row, int column) {
    if (order == null) {
      order = findOrder(row, column);
      findings.note(
          "dates have the " + (order == DateOrder.DAY_FIRST ? "day" : "month") + " first");
    }
    return order;
  }

  private DateOrder findOrder(Row example, int column) {
    String text = example.cell(column);
    if (text.matches("\\d\\d-\\d\\d-\\d\\d(?!\\d).*")) {
      throw example.refusal(
          "in "
              + CellText.quote(text)
              + " the year could be first or last; say which with --date-format, such as yy-MM-dd or dd-MM-yy");
    }
    try (Rows rows = grid.open()) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        boolean dayFirst =
            TimeText.parse(row.cell(column), () -> DateOrder.DAY_FIRST) != Stamp.NONE;
        boolean monthFirst =
            TimeText.parse(row.cell(column), () -> DateOrder.MONTH_FIRST) != Stamp.NONE;
        if (dayFirst != monthFirst && isBody(row)) {
          return dayFirst ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (text.matches("\\d+\\..*")) {
      // No country writes the month first with points.
      return DateOrder.DAY_FIRST;
    }
    throw example.refusal(
        "no date in the file shows whether "
            + CellText.quote(text)
            + " has the day or the month first; use --date-format dd/MM/yyyy or --date-format MM/dd/yyyy");
  }
}
