package org.freshet.formats.internal.table;

import java.io.IOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freshet.formats.internal.cell.CellText;
import org.freshet.formats.internal.cell.NumberText;
import org.freshet.formats.internal.cell.Stamp;
import org.freshet.formats.internal.cell.TimeText;
import org.freshet.formats.internal.input.Grid;
import org.freshet.formats.internal.input.Row;
import org.freshet.formats.internal.series.DailyValues;
import org.freshet.formats.internal.series.FileContent;
import org.freshet.formats.internal.series.Series;
import org.freshet.formats.internal.series.SeriesLabel;
import org.freshet.formats.record.ReadOptions;
import org.freshet.statistics.BadInputException;

/** Reads any table that has a time in each row. */
public final class GaugeTable implements Body.Visitor {
  private final FileContent file;
  private final Layout layout;
  private final TimeColumns time;
  private final KeyColumns keys;
  private final List<Column> values;
  private final List<SeriesLabel> labels = new ArrayList<>();
  private final Spelling spelling;
  private final int namedWidth;
  private final int leastWidth;
  private final Map<List<String>, List<Series>> series = new HashMap<>();

  private GaugeTable(Grid grid, ReadOptions options, FileContent file, boolean ensemble)
      throws IOException {
    this.file = file;
    layout = Layout.of(grid);
    time =
        TimeColumns.find(layout.columns(), options.dateFormat())
            .orElseThrow(
                () ->
                    layout
                        .body()
                        .get(0)
                        .refusal(
                            "no column holds dates in "
                                + CellText.quote(layout.body().get(0).text())
                                + "; write them like 2026-03-01, or if this is a table of floods, use analyse --table"));
    keys = KeyColumns.find(layout.columns(), time, options);
    List<Column> free =
        layout.columns().stream()
            .filter(column -> !time.columns().contains(column) && !keys.includes(column))
            .toList();
    String wanted = options.column();
    boolean chosen = wanted != null && Column.find(free, wanted).isPresent();
    if (wanted != null && !chosen && keys.parameter() < 0) {
      throw new BadInputException(
          "there is no column " + CellText.quote(wanted) + "; choose from " + Column.titles(free));
    }
    values =
        ensemble && !chosen
            ? MemberColumns.choose(free)
            : ValueColumns.choose(free, keys.gauge() >= 0, options);
    Preamble preamble = new Preamble(layout.preamble());
    for (Column column : values) {
      labels.add(
          ensemble
              ? MemberColumns.label(column, values, preamble)
              : ValueColumns.label(column, preamble, values.size() > 1, chosen));
    }
    if (chosen) {
      file.markColumnChosen();
    }
    List<Column> unused =
        free.stream().filter(column -> !values.contains(column) && !column.isEmpty()).toList();
    if (!unused.isEmpty()) {
      file.findings().drop("unused columns: " + Column.titles(unused));
    }
    time.explain(file.findings());
    spelling =
        new Spelling(
            grid,
            layout.firstLine(),
            values.stream().map(Column::index).toList(),
            options,
            file.findings());
    leastWidth = layout.leastWidth();
    Row header = layout.header();
    namedWidth =
        grid.delimiter() != ',' || chosen || header == null
            ? Integer.MAX_VALUE
            : layout.columns().stream()
                    .filter(column -> !column.name().isEmpty())
                    .mapToInt(Column::index)
                    .max()
                    .orElse(0)
                + 1;
  }

  /** Reads a table of gauges' records. */
  public static void read(Grid grid, ReadOptions options, FileContent file) throws IOException {
    new GaugeTable(grid, options, file, false).readRows(grid, options);
  }

  /** Reads a table with a column for each member of an ensemble. */
  public static void readEnsemble(Grid grid, ReadOptions options, FileContent file)
      throws IOException {
    new GaugeTable(grid, options, file, true).readRows(grid, options);
    for (Series member : file.series()) {
      SeriesLabel label = member.label();
      member.member(label.column());
      member.label(
          new SeriesLabel(label.gauge(), "one for each member", label.quantity(), label.unit()));
    }
  }

  private void readRows(Grid grid, ReadOptions options) throws IOException {
    file.format("table: " + grid.description());
    Body.walk(grid, layout, file.findings(), this);
    Preamble preamble = new Preamble(layout.preamble());
    ZoneId zone = time.statedZone().or(preamble::zone).orElse(null);
    Optional<Double> missing = preamble.missingValue();
    for (Series each : file.series()) {
      each.zone(zone);
      missing.ifPresent(each::markGaps);
      DailyValues.recognise(each, options.zone());
    }
  }

  @Override
  public boolean take(Row row) {
    long stamp = time.stamp(row, spelling);
    if (stamp == Stamp.NONE) {
      return false;
    }
    if (row.width() < leastWidth && holdsValue(row)) {
      throw Layout.tooShort(row);
    }
    if (row.width() > namedWidth) {
      refuseSplitNumber(row);
    }
    List<Series> ofRow = series.computeIfAbsent(keys.key(row), key -> start(row));
    for (int i = 0; i < values.size(); i++) {
      int column = values.get(i).index();
      ofRow.get(i).add(stamp, spelling.number(row, column), row.cell(column));
    }
    return true;
  }

  private List<Series> start(Row row) {
    return labels.stream().map(label -> file.newSeries(keys.label(row, label))).toList();
  }

  /** In a row with more cells than names, 12,5 or 1,234 may have been cut at its comma. */
  private void refuseSplitNumber(Row row) {
    for (Column column : values) {
      String whole = row.cell(column.index());
      String rest = row.cell(column.index() + 1);
      if (whole.matches("-?\\d+") && rest.matches("\\d+|\\d{3}\\.\\d+")) {
        throw row.refusal(
            "there are more cells than names, so '"
                + whole
                + ","
                + rest
                + "' may be one number; put it in quotes, or if it is two, confirm the flow's column with --column");
      }
    }
  }

  @Override
  public boolean isMeantAsData(Row row) {
    String written = time.text(row);
    return !written.isEmpty()
        && (Character.isDigit(written.charAt(0)) || TimeText.isTime(written))
        && holdsValue(row);
  }

  private boolean holdsValue(Row row) {
    return values.stream().anyMatch(column -> NumberText.isNumber(row.cell(column.index())));
  }

  @Override
  public String fault(Row row) {
    String written = time.text(row);
    return written.isEmpty()
        ? "the row has no date; fill it in, or start the line with # to leave it out"
        : CellText.quote(written)
            + " is not a valid date or time, spelt like the others; correct it, or start the line with # to leave it out";
  }
}
