package org.freshet.formats.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.freshet.formats.internal.cell.CellText;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A row of a table that is not blank.
 *
 * @param line where it starts in the file, from 1
 * @param cells trimmed, and without the empty ones at the end
 */
public record Row(int line, List<String> cells) {
  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|NV|[A-Z/0]+[!?])");

  /** The row with these raw cells, or null if all are blank. */
  static @Nullable Row of(int line, String[] raw) {
    int width = 0;
    for (int i = 0; i < raw.length; i++) {
      raw[i] = CellText.shortened(CellText.clean(raw[i]));
      width = raw[i].isEmpty() ? width : i + 1;
    }
    if (width > Limits.COLUMNS) {
      throw Limits.exceeded(Limits.COLUMNS, "columns");
    }
    return width == 0
        ? null
        : new Row(line, Arrays.asList(width == raw.length ? raw : Arrays.copyOf(raw, width)));
  }

  /** The text of a column, which is empty where the row has none. */
  public String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  public int width() {
    return cells.size();
  }

  public boolean isComment() {
    String first = cell(0);
    return first.startsWith("#")
        ? !SPREADSHEET_ERROR.matcher(first).matches()
        : first.startsWith("//") || first.startsWith("%") || first.startsWith("```");
  }

  /** The cells as one line of prose. */
  public String text() {
    return String.join(" ", cells).strip();
  }

  /** A refusal that names this row. */
  public BadInputException refusal(String reason) {
    return new BadInputException("line " + line + ": " + reason);
  }
}
