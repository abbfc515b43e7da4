package org.freshet.formats.internal.agency;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freshet.formats.internal.cell.CellText;
import org.freshet.formats.internal.cell.Stamp;
import org.freshet.formats.internal.input.Row;
import org.freshet.formats.internal.series.FileContent;
import org.freshet.formats.internal.series.Series;
import org.freshet.formats.internal.series.SeriesLabel;
import org.freshet.formats.internal.table.Spelling;

/** The rows of a USGS file of annual peaks, with their inexact dates and qualification codes. */
final class UsgsPeaks {
  private static final Pattern INEXACT = Pattern.compile("(\\d{4})(?:-(\\d\\d)(?:-00)?)?");

  /** What the codes mean that bear on a frequency analysis. */
  private static final List<Map.Entry<String, String>> CAUTIONS =
      List.of(
          Map.entry(
              "[7O]",
              "known from outside the gauged years (code 7 or O); a fit treats them as ordinary years, which overstates how often they occur, so consider removing those rows"),
          Map.entry("3", "caused by a dam failure (code 3)"),
          Map.entry("[48]", "known only as a bound (code 4 or 8), and used as exact"),
          Map.entry("[56C]", "affected by regulation, diversion or land use (code 5, 6 or C)"),
          Map.entry("1", "given as a daily mean, below the instantaneous peak (code 1)"));

  private static final String INEXACT_DATE =
      "without an exact date, placed on the first of the month or on 1 January";

  private final FileContent file;
  private final Map<String, Series> sites = new LinkedHashMap<>();
  private final Map<String, Map<String, List<String>>> years = new HashMap<>();

  UsgsPeaks(FileContent file) {
    this.file = file;
  }

  void add(Row row, String site, int dateColumn, double value, String codes, Spelling spelling) {
    Matcher inexact = INEXACT.matcher(row.cell(dateColumn));
    long stamp = inexact.matches() ? firstDay(inexact) : spelling.time(row, dateColumn);
    if (stamp == Stamp.NONE) {
      throw row.refusal(CellText.quote(row.cell(dateColumn)) + " is not a valid date");
    }
    sites.computeIfAbsent(site, this::start).add(Stamp.date(stamp), value, "");
    if (Double.isNaN(value)) {
      return;
    }
    Consumer<String> mark =
        caution ->
            years
                .computeIfAbsent(site, key -> new LinkedHashMap<>())
                .computeIfAbsent(caution, key -> new ArrayList<>())
                .add(String.valueOf(Stamp.localTime(stamp).getYear()));
    if (inexact.matches()) {
      mark.accept(INEXACT_DATE);
    }
    CAUTIONS.stream()
        .filter(caution -> Pattern.compile(caution.getKey()).matcher(codes).find())
        .forEach(caution -> mark.accept(caution.getValue()));
  }

  /** Where the month is unknown the year is the water year, and January lies in it. */
  private static long firstDay(Matcher date) {
    int month = date.group(2) == null ? 0 : Integer.parseInt(date.group(2));
    return Stamp.ofDate(Integer.parseInt(date.group(1)), Math.max(month, 1), 1);
  }

  private Series start(String site) {
    Series series = file.newSeries(SeriesLabel.usgs(site, "peak_va", "00060", ""));
    series.markAnnualPeaks();
    series.findings().note("instantaneous annual peaks, which give a peak-only assessment");
    return series;
  }

  /** Adds the warnings; false if there were no peaks. */
  boolean finish() {
    sites.forEach(
        (site, series) ->
            years
                .getOrDefault(site, Collections.emptyMap())
                .forEach(
                    (caution, marked) ->
                        series
                            .findings()
                            .warn(
                                CellText.count(marked.size(), "peak")
                                    + (marked.size() > 5
                                        ? ""
                                        : " (" + String.join(", ", marked) + ")")
                                    + " "
                                    + caution)));
    return !sites.isEmpty();
  }
}
