package org.freshet.formats.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.freshet.formats.internal.cell.NumberText;
import org.freshet.formats.internal.cell.TimeText;
import org.freshet.formats.internal.cell.Vocabulary;
import org.freshet.formats.internal.input.Grid;
import org.freshet.formats.internal.input.Row;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Where a table lies in its file.
 *
 * @param preamble the rows above the header, with any row of group names
 * @param header the row of names, if there is one
 * @param body the first rows of data, as a sample
 * @param spaced whether runs of spaces separate the cells
 */
record Layout(
    List<Row> preamble,
    @Nullable Row header,
    List<Column> columns,
    List<Row> body,
    boolean spaced) {
  /** A preamble may hold a short table of its own, such as the history of a gauge's datum. */
  private static final int PREAMBLE_TABLE_ROWS = 20;

  static Layout of(Grid grid) throws IOException {
    List<Row> sample = grid.sample();
    List<Row> plain = sample.stream().filter(row -> !row.isComment()).toList();
    int anchor = dateColumn(plain);
    List<Row> body = anchor >= 0 ? datedRows(plain, anchor) : numericRows(plain);
    if (body.isEmpty()) {
      throw new BadInputException("it holds no rows of data, with dates or numbers");
    }
    int first = body.get(0).line();
    List<Row> above = sample.stream().filter(row -> row.line() < first).toList();
    return Header.layOut(above, body, grid.delimiter() == ' ');
  }

  /**
   * The cells that a row must have for its numbers to be placed. Between spaces a blank cell leaves
   * no trace, and the next number slides into its column.
   */
  int leastWidth() {
    List<Column> numeric = columns.stream().filter(Column::isNumeric).toList();
    return spaced && !numeric.isEmpty() ? numeric.get(numeric.size() - 1).index() + 1 : 0;
  }

  static BadInputException tooShort(Row row) {
    return row.refusal(
        "a value is missing, and between spaces it is not clear which; write NA in its place");
  }

  int firstLine() {
    return body.get(0).line();
  }

  /** Whether a row further down repeats the header, as where two exports were joined. */
  boolean repeatsHeader(Row row) {
    return header != null && row.cells().equals(header.cells());
  }

  /** The column that has dates in most rows of data, or -1. */
  private static int dateColumn(List<Row> rows) {
    List<Row> last = rows.subList(Math.max(0, rows.size() - 200), rows.size());
    int[] counts = count(last, Layout::isWrittenDate);
    int best = Arrays.stream(counts).max().orElse(0);
    long numeric =
        last.stream().filter(row -> row.cells().stream().anyMatch(NumberText::isNumber)).count();
    // A preamble may have more numbers than a short table has rows, but it does not come last.
    boolean endsDated =
        !last.isEmpty()
            && last.get(last.size() - 1).cells().stream().anyMatch(Layout::isWrittenDate);
    if (best == 0 || (2L * best < numeric && !endsDated)) {
      return -1;
    }
    int anchor = -1;
    long bestScore = 0;
    for (int column = 0; column < counts.length; column++) {
      int at = column;
      long score =
          counts[at] == 0
              ? 0
              : counts[at]
                  + 3
                      * last.stream()
                          .filter(
                              row ->
                                  isWrittenDate(row.cell(at))
                                      && row.cells().stream().anyMatch(NumberText::isNumber))
                          .count();
      if (score > bestScore) {
        bestScore = score;
        anchor = column;
      }
    }
    return anchor;
  }

  private static boolean isWrittenDate(String cell) {
    return !NumberText.isDigits(cell) && TimeText.isTime(cell);
  }

  private static int[] count(List<Row> rows, Predicate<String> test) {
    int[] counts = new int[rows.stream().mapToInt(Row::width).max().orElse(0)];
    for (Row row : rows) {
      for (int i = 0; i < row.width(); i++) {
        counts[i] += test.test(row.cell(i)) ? 1 : 0;
      }
    }
    return counts;
  }

  private static List<Row> datedRows(List<Row> rows, int anchor) {
    List<Row> dated = new ArrayList<>();
    boolean interrupted = false;
    for (Row row : rows) {
      if (!TimeText.isTime(row.cell(anchor))) {
        interrupted = !dated.isEmpty() && (interrupted || !looksLikeData(row, anchor));
        continue;
      }
      if (interrupted && belongsToPreamble(dated, row, anchor)) {
        dated.clear();
      }
      interrupted = false;
      dated.add(row);
    }
    return withDamagedStart(rows, dated, anchor);
  }

  /** Whether the dated rows so far have no numbers, or are few and unlike the rows that follow. */
  private static boolean belongsToPreamble(List<Row> dated, Row next, int anchor) {
    Row last = dated.get(dated.size() - 1);
    return dated.size() <= PREAMBLE_TABLE_ROWS
        && (dated.stream().flatMap(row -> row.cells().stream()).noneMatch(NumberText::isNumber)
            || last.cell(anchor).contains(":") != next.cell(anchor).contains(":"));
  }

  /** Whether a row has what may be a mistyped date where the date belongs. */
  private static boolean looksLikeData(Row row, int anchor) {
    return row.cell(anchor).matches("\\d+[-/.]\\w+[-/.]\\w*\\d.*");
  }

  /** Takes in faulty rows at the start, so that they are refused and not mistaken for a header. */
  private static List<Row> withDamagedStart(List<Row> rows, List<Row> body, int anchor) {
    int first = body.isEmpty() ? 0 : rows.indexOf(body.get(0));
    int start = first;
    while (start > 0 && looksLikeData(rows.get(start - 1), anchor)) {
      start--;
    }
    int numeric = start;
    while (numeric > 0 && rows.get(numeric - 1).cells().stream().anyMatch(NumberText::isNumber)) {
      numeric--;
    }
    boolean underHeader =
        numeric > 0
            && rows.get(numeric - 1).width() > 1
            && Vocabulary.TIME.covers(rows.get(numeric - 1).cell(anchor))
            && rows.get(numeric - 1).cells().stream().noneMatch(TimeText::isTime)
            && rows.subList(numeric, start).stream()
                .noneMatch(row -> Vocabulary.TIME.occursIn(row.cell(anchor)));
    List<Row> whole = new ArrayList<>(rows.subList(underHeader ? numeric : start, first));
    whole.addAll(body);
    return whole;
  }

  private static List<Row> numericRows(List<Row> rows) {
    int[] counts = count(rows, NumberText::isNumber);
    int best = Arrays.stream(counts).max().orElse(0);
    List<Integer> numeric =
        IntStream.range(0, counts.length).filter(i -> 2 * counts[i] > best).boxed().toList();
    List<Row> body = new ArrayList<>();
    boolean belowHeader = false;
    for (Row row : rows) {
      List<String> cells = numeric.stream().map(row::cell).toList();
      long numbers = cells.stream().filter(NumberText::isNumber).count();
      long words =
          cells.stream()
              .filter(cell -> !NumberText.isNumber(cell) && !NumberText.isUsualGap(cell))
              .count();
      boolean titled =
          row.cell(0).endsWith(":")
              || (body.isEmpty() && !belowHeader && 2 * numbers <= cells.size());
      if (numbers > 0 && !titled && (words == 0 || (belowHeader && numbers >= words))) {
        body.add(row);
      } else if (words == cells.size()) {
        belowHeader = true;
      }
    }
    return body;
  }
}
