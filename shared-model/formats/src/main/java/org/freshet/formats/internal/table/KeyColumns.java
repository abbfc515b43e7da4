package org.freshet.formats.internal.table;

import java.util.List;
import java.util.stream.IntStream;
import org.freshet.formats.internal.cell.CellText;
import org.freshet.formats.internal.cell.Quantity;
import org.freshet.formats.internal.cell.UnitText;
import org.freshet.formats.internal.input.Row;
import org.freshet.formats.internal.series.SeriesLabel;
import org.freshet.formats.record.ReadOptions;
import org.freshet.statistics.BadInputException;

/** The columns of a long table that say which series a row belongs to. Each is -1 if absent. */
record KeyColumns(int gauge, int parameter, int statistic, int unit, boolean canadian) {
  private static final String GAUGE =
      "(usgs |monitoring )?(gauge|gage|station|site|location|messstelle|stn)( ?(id|no|nr|number|code|reference))?"
          + "|staid|grdc no|measure";
  private static final String GAUGE_NAME = "(gauge|gage|station|site|location|river) name|river|id";

  static KeyColumns find(List<Column> columns, TimeColumns time, ReadOptions options) {
    List<Column> rest =
        columns.stream().filter(column -> !time.columns().contains(column)).toList();
    int parameter =
        named(rest, "param|parameter( (code|cd|id|name|parametre))?|variable( name)?|measure");
    return new KeyColumns(
        gauge(rest, time, options),
        parameter,
        named(rest, "statistic( id)?|stat cd"),
        named(rest, "units?|unit of measure|uom|einheit"),
        parameter >= 0 && columns.get(parameter).key().matches("param|parameter parametre"));
  }

  private static int gauge(List<Column> columns, TimeColumns time, ReadOptions options) {
    String wanted = options.gaugeColumn();
    if (wanted != null) {
      return Column.find(columns, wanted)
          .orElseThrow(
              () ->
                  new BadInputException(
                      "there is no column "
                          + CellText.quote(wanted)
                          + "; choose from "
                          + Column.titles(columns)))
          .index();
    }
    // A column of fractions is a gauge's values, whatever it is called.
    List<Column> labels =
        columns.stream()
            .filter(
                column ->
                    !column.isEmpty() && !column.mostly(cell -> cell.matches("-?\\d*[.,]\\d+")))
            .toList();
    List<Column> repeating =
        labels.stream()
            .filter(
                column -> column.sample().size() == 1 || column.distinct() < column.sample().size())
            .toList();
    boolean leads = time.columns().stream().anyMatch(column -> column.index() == 1);
    return IntStream.of(
            named(labels, GAUGE),
            named(repeating, GAUGE_NAME),
            repeating.stream()
                        .anyMatch(column -> leads && column.index() == 0 && column.name().isEmpty())
                    && columns.stream().anyMatch(column -> column.index() > 1 && column.isNumeric())
                ? 0
                : -1)
        .filter(index -> index >= 0)
        .findFirst()
        .orElse(-1);
  }

  private static int named(List<Column> columns, String names) {
    return columns.stream()
        .filter(column -> column.key().matches(names))
        .mapToInt(Column::index)
        .findFirst()
        .orElse(-1);
  }

  boolean includes(Column column) {
    return IntStream.of(gauge, parameter, statistic, unit)
        .anyMatch(index -> index == column.index());
  }

  /** What tells this row's series from the others. */
  List<String> key(Row row) {
    return List.of(row.cell(gauge), row.cell(parameter), row.cell(statistic), row.cell(unit));
  }

  /** The label of a row's series, given what its column and the preamble say. */
  SeriesLabel label(Row row, SeriesLabel ofColumn) {
    String id = gauge < 0 ? ofColumn.gauge() : row.cell(gauge).replaceFirst("^https?://.*/", "");
    String code = row.cell(parameter);
    SeriesLabel label;
    if (code.isEmpty()) {
      Quantity quantity =
          row.cell(unit).isEmpty()
              ? ofColumn.quantity()
              : Quantity.of(ofColumn.column(), row.cell(unit));
      label = new SeriesLabel(id, ofColumn.column(), quantity, ofColumn.unit(), ofColumn.extreme());
    } else if (canadian && code.matches("1|6|47")) {
      label = new SeriesLabel(id, ofColumn.column(), Quantity.DISCHARGE, "m3/s");
    } else if (canadian && code.matches("2|3|46")) {
      label = new SeriesLabel(id, "level", Quantity.LEVEL, "m");
    } else if (code.matches("\\d{5}|6[05]")) {
      String statisticCode = row.cell(statistic);
      label =
          SeriesLabel.usgs(
              id,
              statisticCode.isEmpty() ? code : code + ":" + statisticCode,
              padded(code),
              padded(statisticCode));
    } else {
      String name = code.replaceFirst("^https?://.*/", "");
      label =
          new SeriesLabel(
              id,
              name,
              Quantity.of(name, row.cell(unit)),
              UnitText.stated(name).orElse(ofColumn.unit()));
    }
    return label.withUnit(row.cell(unit));
  }

  /** A USGS code with the zeros that a spreadsheet takes off. */
  private static String padded(String code) {
    return "0".repeat(Math.max(0, 5 - code.length())) + code;
  }
}
