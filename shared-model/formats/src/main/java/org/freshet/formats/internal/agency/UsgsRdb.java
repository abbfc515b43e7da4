package org.freshet.formats.internal.agency;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.freshet.formats.internal.cell.CellText;
import org.freshet.formats.internal.cell.NumberText;
import org.freshet.formats.internal.cell.Quantity;
import org.freshet.formats.internal.cell.Stamp;
import org.freshet.formats.internal.cell.Vocabulary;
import org.freshet.formats.internal.cell.ZoneText;
import org.freshet.formats.internal.input.Grid;
import org.freshet.formats.internal.input.Row;
import org.freshet.formats.internal.input.Rows;
import org.freshet.formats.internal.series.DailyValues;
import org.freshet.formats.internal.series.FileContent;
import org.freshet.formats.internal.series.Series;
import org.freshet.formats.internal.series.SeriesLabel;
import org.freshet.formats.internal.table.Spelling;
import org.freshet.formats.record.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * USGS RDB: daily and instantaneous values, and annual peaks. Each site has a header of its own,
 * and a column's name holds its parameter's code.
 */
public final class UsgsRdb {
  private static final List<String> TIME_COLUMNS = List.of("datetime", "dv_dt", "uv_dt", "peak_dt");
  private static final Pattern FORMAT_CELL = Pattern.compile("\\d*[sdnSDN]");

  private final Grid grid;
  private final ReadOptions options;
  private final FileContent file;
  private final Map<List<String>, Series> series = new HashMap<>();
  private final UsgsPeaks peaks;
  private final Spelling spelling;
  private int strays;

  private UsgsRdb(Grid grid, ReadOptions options, FileContent file) {
    this.grid = grid;
    this.options = options;
    this.file = file;
    peaks = new UsgsPeaks(file);
    spelling = new Spelling(grid, 1, List.of(), options, file.findings());
  }

  /** Whether the table has the header of an RDB file, whichever program saved it last. */
  public static boolean recognises(Grid grid) throws IOException {
    return grid.sample().stream().anyMatch(UsgsRdb::isHeader);
  }

  private static boolean isHeader(Row row) {
    if (row.isComment() || row.cells().stream().noneMatch("site_no"::equalsIgnoreCase)) {
      return false;
    }
    List<String> names = names(row);
    return names.stream().anyMatch(TIME_COLUMNS::contains)
        && (names.contains("agency_cd")
            || names.stream().anyMatch(name -> !parameter(name).isEmpty()))
        && names.stream().noneMatch(name -> name.matches("flow.*|discharge.*"));
  }

  private static List<String> names(Row header) {
    return header.cells().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
  }

  private static String parameter(String column) {
    return column.matches("dv_va|peak_va")
        ? "00060"
        : Quantity.usgsCodeIn(column.toUpperCase(Locale.ROOT))
            .filter(code -> !column.endsWith("_cd"))
            .orElse("");
  }

  public static void read(Grid grid, ReadOptions options, FileContent file) throws IOException {
    new UsgsRdb(grid, options, file).read();
  }

  private void read() throws IOException {
    Block block = null;
    try (Rows rows = grid.open()) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        if (isHeader(row)) {
          block = new Block(row);
        } else if (block != null && !row.isComment() && !isFormat(row.cell(block.time))) {
          block.take(row);
        }
      }
    }
    series.values().forEach(each -> DailyValues.recognise(each, options.zone()));
    file.format(peaks.finish() ? "USGS annual peaks (RDB)" : "USGS RDB");
  }

  /** Whether the cell is of the row under the header, which gives each column's width and type. */
  private static boolean isFormat(String cell) {
    return cell.length() < 5 && FORMAT_CELL.matcher(cell).matches();
  }

  /** The rows under one header. */
  private final class Block {
    private final List<String> names;
    private final int site;
    private final int time;
    private final int zone;
    private final List<Integer> values;
    private final List<Series> ofSite = new ArrayList<>();
    private @Nullable String currentSite;

    Block(Row header) {
      names = names(header);
      site = names.indexOf("site_no");
      zone = names.indexOf("tz_cd");
      time =
          TIME_COLUMNS.stream()
              .mapToInt(names::indexOf)
              .filter(i -> i >= 0)
              .findFirst()
              .orElseThrow();
      values =
          IntStream.range(0, names.size())
              .filter(i -> !parameter(names.get(i)).isEmpty())
              .boxed()
              .toList();
      spelling.moveTo(header.line() + 1, values);
    }

    void take(Row row) {
      if (NumberText.isGap(row.cell(time)) && NumberText.isGap(row.cell(site))) {
        if (strays++ == 0) {
          file.findings()
              .warn("left out lines without a site or date, the first at line " + row.line());
        }
        return;
      }
      if (names.get(time).equals("peak_dt")) {
        int value = names.indexOf("peak_va");
        peaks.add(
            row,
            row.cell(site),
            time,
            spelling.number(row, value),
            row.cell(names.indexOf("peak_cd")),
            spelling);
        return;
      }
      long stamp = stamp(row);
      if (!row.cell(site).equals(currentSite)) {
        currentSite = row.cell(site);
        ofSite.clear();
        values.forEach(column -> ofSite.add(seriesOf(row.cell(site), names.get(column))));
      }
      for (int i = 0; i < values.size(); i++) {
        Series target = ofSite.get(i);
        if (isWanted(target.label().quantity(), target.size())) {
          target.add(stamp, spelling.number(row, values.get(i)), row.cell(values.get(i)));
        }
      }
    }

    /** Of levels without a rating, a few suffice to say that the file has them. */
    private boolean isWanted(Quantity quantity, int held) {
      return quantity == Quantity.DISCHARGE
          || (quantity == Quantity.LEVEL && (options.rating() != null || held < Grid.SAMPLE_ROWS));
    }

    private long stamp(Row row) {
      long stamp = spelling.time(row, time);
      if (stamp == Stamp.NONE && row.cell(time).matches("\\d{5}(\\.\\d+)?")) {
        stamp = Stamp.ofSerial(Double.parseDouble(row.cell(time)), false);
        file.findings().warn(Spelling.SERIAL_DATES);
      }
      if (stamp == Stamp.NONE) {
        throw row.refusal(
            row.cell(time).isEmpty()
                ? CellText.quote(row.text()) + " has no date"
                : CellText.quote(row.cell(time)) + " is not a valid date or time");
      }
      if (zone < 0 || Stamp.hasOffset(stamp)) {
        return stamp;
      }
      OptionalInt offset = ZoneText.offset(row.cell(zone));
      if (offset.isEmpty()) {
        throw row.refusal("the time zone " + CellText.quote(row.cell(zone)) + " is not known");
      }
      return Stamp.withOffset(Stamp.ofLocal(Stamp.seconds(stamp)), offset.getAsInt());
    }

    private Series seriesOf(String gauge, String column) {
      String statistic =
          column.matches(".*_\\d{5}_\\d{5}")
              ? column.substring(column.length() - 5)
              : Vocabulary.EXTREME.occursIn(column) ? "00001" : "";
      return series.computeIfAbsent(
          List.of(gauge, column),
          key -> file.newSeries(SeriesLabel.usgs(gauge, column, parameter(column), statistic)));
    }
  }
}
