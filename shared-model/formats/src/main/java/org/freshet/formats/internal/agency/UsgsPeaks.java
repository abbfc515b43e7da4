package org.freshet.formats.internal.agency;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freshet.formats.internal.cell.CellText;
import org.freshet.formats.internal.cell.Stamp;
import org.freshet.formats.internal.input.Row;
import org.freshet.formats.internal.series.FileContent;
import org.freshet.formats.internal.series.Series;
import org.freshet.formats.internal.series.SeriesLabel;
import org.freshet.formats.internal.table.Spelling;
import org.freshet.messages.reading.PeakCode;
import org.freshet.statistics.Figures;

/** The rows of a USGS file of annual peaks, with their inexact dates and qualification codes. */
final class UsgsPeaks {
  private static final Pattern INEXACT = Pattern.compile("(\\d{4})(?:-(\\d\\d)(?:-00)?)?");

  private final FileContent file;
  private final Map<String, Series> sites = new LinkedHashMap<>();
  private final Map<Series, Integer> inexactDates = new LinkedHashMap<>();

  UsgsPeaks(FileContent file) {
    this.file = file;
  }

  void add(Row row, String site, int dateColumn, double value, String codes, Spelling spelling) {
    Matcher inexact = INEXACT.matcher(row.cell(dateColumn));
    long stamp = inexact.matches() ? firstDay(inexact) : spelling.time(row, dateColumn);
    if (stamp == Stamp.NONE) {
      throw row.refusal(CellText.quote(row.cell(dateColumn)) + " is not a valid date");
    }
    Series series = sites.computeIfAbsent(site, this::start);
    series.add(Stamp.date(stamp), value, "");
    series.codeLast(ofLetters(codes));
    if (inexact.matches() && !Double.isNaN(value)) {
      inexactDates.merge(series, 1, Integer::sum);
    }
  }

  /** The codes of an RDB file's {@code peak_cd}, which has commas between them or nothing. */
  private static List<PeakCode> ofLetters(String letters) {
    return matching(letters.chars().mapToObj(Character::toString).toList());
  }

  /** The codes that these letters of RDB, or qualifiers of the Water Data API, stand for. */
  static List<PeakCode> matching(List<String> qualifiers) {
    return Arrays.stream(PeakCode.values())
        .filter(code -> spellings(code).stream().anyMatch(qualifiers::contains))
        .toList();
  }

  private static List<String> spellings(PeakCode code) {
    return switch (code) {
      case HISTORIC -> List.of("7", "O", "HISTORIC", "OPPORTUNISTIC");
      case DAM_FAILURE -> List.of("3", "DAMFAILURE");
      case LESS_THAN -> List.of("4", "LESSTHAN");
      case GREATER_THAN -> List.of("8", "GREATERTHAN");
      case REGULATED -> List.of("5", "6", "C", "UNKNOWNREGULATION", "REGULATED", "URBAN");
      case DAILY_MEAN -> List.of("1", "MAXDAILYMEAN");
    };
  }

  /** Where the month is unknown the year is the water year, and January lies in it. */
  private static long firstDay(Matcher date) {
    int month = date.group(2) == null ? 0 : Integer.parseInt(date.group(2));
    return Stamp.ofDate(Integer.parseInt(date.group(1)), Math.max(month, 1), 1);
  }

  private Series start(String site) {
    Series series = file.newSeries(SeriesLabel.usgs(site, "peak_va", "00060", ""));
    series.markAnnualPeaks();

    return series;
  }

  /** Adds the warnings; false if there were no peaks. */
  boolean finish() {
    inexactDates.forEach(
        (series, count) ->
            series
                .findings()
                .warn(
                    Figures.count(count, "peak")
                        + " without an exact date, placed on the first of the month or on 1 January"));
    return !sites.isEmpty();
  }
}
