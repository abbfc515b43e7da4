package org.freshet.formats.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.freshet.formats.internal.cell.CellText;
import org.freshet.formats.internal.cell.NumberText;
import org.freshet.formats.internal.cell.TimeText;
import org.freshet.formats.internal.cell.Vocabulary;
import org.freshet.formats.internal.input.Grid;
import org.freshet.formats.internal.input.Limits;
import org.freshet.formats.internal.input.Row;
import org.freshet.formats.internal.series.Findings;
import org.freshet.formats.record.ReadOptions;
import org.freshet.statistics.BadInputException;

/** Reads a table that has one event, or one point of a curve, in each row. */
public final class NumberTable implements Body.Visitor {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?i)(grand )?(totals?|sum|summe|gesamt|mean|average|avg|median|min|max|minimum|maximum|sd|stdev|std|count):?");
  private static final Pattern LABEL =
      Pattern.compile(
          "((water|hydrological|calendar|flood) )?(year|yr)|wy|jahr|annee|ano|month|id|index|idx|row|no|nr|rank|trace"
              + "|(event|flood|site|station|gauge|gage)( (id|no|nr|number))|event|site|station|gauge|unnamed( \\d+)?|(.* )?(date|datum)");

  /**
   * A numeric column.
   *
   * @param description the name with any unit from the row below it
   * @param variable whether it measures something, unlike a year or a row's number
   */
  public record Heading(String name, String description, boolean variable) {}

  private final Layout layout;
  private final List<Column> columns;
  private final Findings findings = new Findings();
  private final Spelling spelling;
  private final List<DoubleStream.Builder> values = new ArrayList<>();
  private final Map<Integer, BadInputException> faults = new HashMap<>();
  private final IntStream.Builder lines = IntStream.builder();
  private final int namedWidth;
  private final int leastWidth;
  private long count;

  private NumberTable(Grid grid, ReadOptions options) throws IOException {
    layout = Layout.of(grid);
    columns = layout.columns().stream().filter(Column::isNumeric).toList();
    if (columns.isEmpty()) {
      throw new BadInputException("no column holds numbers");
    }
    columns.forEach(column -> values.add(DoubleStream.builder()));
    spelling =
        new Spelling(
            grid,
            layout.firstLine(),
            columns.stream().map(Column::index).toList(),
            options,
            findings);
    leastWidth = layout.leastWidth();
    namedWidth =
        layout.columns().stream()
            .filter(column -> !column.name().isEmpty())
            .mapToInt(column -> column.index() + 1)
            .max()
            .orElse(Integer.MAX_VALUE);
  }

  /** The numeric columns of a table, with NaN for gaps. */
  public static Result read(Grid grid, ReadOptions options) throws IOException {
    NumberTable table = new NumberTable(grid, options);
    Body.walk(grid, table.layout, table.findings, table);
    return new Result(table);
  }

  @Override
  public boolean take(Row row) {
    if (isSummary(row) || (!hasNumber(row) && !isAllGaps(row))) {
      return false;
    }
    if (row.width() > namedWidth && NumberText.isNumber(row.cell(namedWidth))) {
      throw row.refusal(
          "there are more numbers than the header has names; name every column, and put numbers that hold the separator in quotes");
    }
    if (row.width() < leastWidth && row.width() > 1) {
      throw Layout.tooShort(row);
    }
    count += columns.size();
    if (count > Limits.VALUES) {
      throw Limits.exceeded(Limits.VALUES, "values");
    }
    lines.add(row.line());
    for (int i = 0; i < columns.size(); i++) {
      values.get(i).add(number(row, i));
    }
    return true;
  }

  /** A fault counts only if its column is used, so it is kept for then. */
  private double number(Row row, int column) {
    try {
      return faults.containsKey(column)
          ? Double.NaN
          : spelling.number(row, columns.get(column).index());
    } catch (BadInputException e) {
      faults.put(column, e);
      return Double.NaN;
    }
  }

  private static boolean isSummary(Row row) {
    return row.cells().stream()
        .filter(cell -> !cell.isEmpty() && !NumberText.isNumber(cell))
        .limit(1)
        .anyMatch(SUMMARY.asMatchPredicate());
  }

  private boolean hasNumber(Row row) {
    return columns.stream().anyMatch(column -> NumberText.isNumber(row.cell(column.index())));
  }

  /** An event of which nothing was measured, as against a line of prose. */
  private boolean isAllGaps(Row row) {
    return (row.width() > 1 || TimeText.isTime(row.cell(0)) || NumberText.isUsualGap(row.cell(0)))
        && columns.stream().allMatch(column -> NumberText.isUsualGap(row.cell(column.index())));
  }

  @Override
  public boolean isMeantAsData(Row row) {
    return false;
  }

  @Override
  public String fault(Row row) {
    return CellText.quote(row.text())
        + " is not a row of data; start the line with # to leave it out";
  }

  private boolean isVariable(Column column) {
    boolean numbersRows = column.index() == 0 && column.countsRows();
    boolean years =
        (column.key().matches(".*(year|yr|jahr)s?")
                || (column.index() == 0 && column.name().isEmpty()))
            && column.isWholeWithin(1600, 2200);
    boolean dateField =
        column.key().equals("day")
            && columns.stream().anyMatch(other -> other.key().equals("month"));
    boolean dates = column.mostly(TimeText::isTime) && Vocabulary.TIME.occursIn(column.name());
    return !(LABEL.matcher(column.key()).matches() || numbersRows || years || dateField || dates);
  }

  /** What a table holds. */
  public static final class Result {
    private final List<Heading> headings;
    private final List<double[]> values;
    private final Map<Integer, BadInputException> faults;
    private final int[] lines;
    private final List<String> warnings;
    private final boolean named;

    private Result(NumberTable table) {
      headings =
          table.columns.stream()
              .map(
                  column ->
                      new Heading(column.title(), column.description(), table.isVariable(column)))
              .toList();
      List<double[]> all = table.values.stream().map(column -> column.build().toArray()).toList();
      int[] allLines = table.lines.build().toArray();
      int[] variables =
          IntStream.range(0, all.size()).filter(i -> headings.get(i).variable()).toArray();
      boolean totals =
          variables.length > 0 && Arrays.stream(variables).allMatch(i -> endsInTotal(all.get(i)));
      lines = Arrays.copyOf(allLines, allLines.length - (totals ? 1 : 0));
      if (totals) {
        table.findings.warn(
            "left out line "
                + allLines[lines.length]
                + ", which holds the totals of the rows above");
      }
      values = all.stream().map(column -> Arrays.copyOf(column, rows())).toList();
      faults = table.faults;
      warnings = table.findings.warnings();
      named = table.layout.header() != null;
    }

    /** A row of totals may have no label, and would then pass for the greatest event of all. */
    private static boolean endsInTotal(double[] column) {
      int last = column.length - 1;
      double sum = Arrays.stream(column, 0, Math.max(0, last)).filter(Double::isFinite).sum();
      return last >= 4 && sum != 0 && Math.abs(column[last] / sum - 1) < 1e-3;
    }

    public List<Heading> headings() {
      return headings;
    }

    /** Whether the table has a header. */
    public boolean named() {
      return named;
    }

    /** A column, with NaN for gaps. Refuses one that has a cell which is neither. */
    public double[] column(int index) {
      BadInputException fault = faults.get(index);
      if (fault != null) {
        throw fault;
      }
      return values.get(index).clone();
    }

    public int rows() {
      return lines.length;
    }

    /** The line of the file on which a row is. */
    public int line(int row) {
      return lines[row];
    }

    public List<String> warnings() {
      return warnings;
    }
  }
}
