package org.freshet.formats.internal.table;

import java.io.IOException;
import org.freshet.formats.internal.cell.CellText;
import org.freshet.formats.internal.cell.NumberText;
import org.freshet.formats.internal.input.Grid;
import org.freshet.formats.internal.input.Row;
import org.freshet.formats.internal.input.Rows;
import org.freshet.formats.internal.series.Findings;
import org.freshet.statistics.Figures;

/** Walks the rows of data of a table, past comments and repeated headers, up to its trailer. */
final class Body {
  private Body() {}

  /** What is done with each row. */
  interface Visitor {
    /** Takes a row; false if it is no row of data. */
    boolean take(Row row);

    /** Whether a row that was not taken is nevertheless meant as data, and so faulty. */
    boolean isMeantAsData(Row row);

    /** What is wrong with a row that was not taken. */
    String fault(Row row);
  }

  /** Rows that are not data are a trailer if no data follows them, and refused otherwise. */
  static void walk(Grid grid, Layout layout, Findings findings, Visitor visitor)
      throws IOException {
    Row firstOther = null;
    int others = 0;
    boolean numbers = false;
    try (Rows rows = grid.open()) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        if (row.line() < layout.firstLine() || row.isComment() || layout.repeatsHeader(row)) {
          continue;
        }
        if (visitor.take(row)) {
          if (firstOther != null) {
            throw firstOther.refusal(visitor.fault(firstOther));
          }
        } else if (visitor.isMeantAsData(row)) {
          throw row.refusal(visitor.fault(row));
        } else {
          firstOther = firstOther == null ? row : firstOther;
          others++;
          numbers |=
              row.cells().stream().anyMatch(NumberText::isNumber)
                  || Character.isDigit(row.text().charAt(0));
        }
      }
    }
    if (!layout.preamble().isEmpty()) {
      findings.drop(Figures.count(layout.preamble().size(), "line") + " above the table");
    }
    if (firstOther != null) {
      String trailer =
          Figures.count(others, "line")
              + " under the table, from line "
              + firstOther.line()
              + " ("
              + CellText.quote(firstOther.text())
              + ")";
      findings.drop(trailer);
      if (numbers) {
        findings.warn("left out " + trailer);
      }
    }
  }
}
