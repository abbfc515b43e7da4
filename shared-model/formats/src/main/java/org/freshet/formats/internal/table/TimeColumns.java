package org.freshet.formats.internal.table;

import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.formats.internal.cell.DateOrder;
import org.freshet.formats.internal.cell.NumberText;
import org.freshet.formats.internal.cell.Stamp;
import org.freshet.formats.internal.cell.TimeText;
import org.freshet.formats.internal.cell.Vocabulary;
import org.freshet.formats.internal.cell.ZoneText;
import org.freshet.formats.internal.input.Row;
import org.freshet.formats.internal.series.Findings;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/** The columns that give a row its time: one, a date and a clock, or a column for each field. */
final class TimeColumns {
  private static final int LAST_SERIAL = 109_000;

  private enum Form {
    WRITTEN,
    SERIAL,
    EPOCH,
    FIELDS,
    DAY_OF_YEAR
  }

  private final Form form;
  private final List<Column> date;
  private final @Nullable Column clock;
  private final @Nullable Column hour;
  private final @Nullable Column minute;
  private final @Nullable Column meridiem;
  private final @Nullable Column zone;

  private TimeColumns(Form form, List<Column> date, List<Column> all) {
    this.form = form;
    this.date = date;
    List<Column> rest = all.stream().filter(column -> !date.contains(column)).toList();
    boolean dateOnly = date.get(0).sample().stream().noneMatch(cell -> cell.contains(":"));
    clock = dateOnly ? rest.stream().filter(TimeColumns::isClock).findFirst().orElse(null) : null;
    hour =
        dateOnly && clock == null ? field(rest, "hour|hr|hh|stunde|heure|hora", 0, 24, date) : null;
    minute = hour == null ? null : field(rest, "minute|min|mi|mn", 0, 59, List.of(hour));
    meridiem =
        clock == null && hour == null
            ? null
            : rest.stream()
                .filter(column -> column.mostly(TimeText::isMeridiem))
                .findFirst()
                .orElse(null);
    int after =
        Stream.of(date.get(0), clock, meridiem)
                .filter(Objects::nonNull)
                .mapToInt(Column::index)
                .max()
                .orElseThrow()
            + 1;
    zone =
        named(rest, "tz|tz cd|time ?zone|zone|utc offset|offset")
            .or(
                () ->
                    rest.stream()
                        .filter(
                            column ->
                                column.index() == after
                                    && column.name().isEmpty()
                                    && !column.isNumeric())
                        .findFirst())
            .filter(column -> column.mostly(cell -> ZoneText.offset(cell).isPresent()))
            .orElse(null);
  }

  /** The time columns of a table, if it has any. */
  static Optional<TimeColumns> find(List<Column> columns, @Nullable String format) {
    Optional<Column> written =
        columns.stream()
            .filter(column -> isWritten(column, format != null))
            .min(
                Comparator.comparing(
                        (Column column) ->
                            column
                                .key()
                                .matches(".*(modif|updat|creat|issu|forecast|end|export).*"))
                    .thenComparing(column -> !column.mostly(cell -> cell.contains(":"))));
    if (written.isPresent()) {
      return Optional.of(new TimeColumns(Form.WRITTEN, List.of(written.get()), columns));
    }
    List<Column> fields = fields(columns, format == null ? null : DateOrder.ofPattern(format));
    if (!fields.isEmpty()) {
      return Optional.of(
          new TimeColumns(fields.size() == 3 ? Form.FIELDS : Form.DAY_OF_YEAR, fields, columns));
    }
    for (Column column : columns) {
      if (Vocabulary.TIME.occursIn(column.name())) {
        if (column.mostly(cell -> cell.matches("\\d{9,10}|\\d{12,13}"))) {
          return Optional.of(new TimeColumns(Form.EPOCH, List.of(column), columns));
        }
        // Smaller numbers are more likely years or a count of steps than dates before 1908.
        if (column.mostly(cell -> serial(cell) > 3_000)) {
          return Optional.of(new TimeColumns(Form.SERIAL, List.of(column), columns));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isWritten(Column column, boolean formatGiven) {
    if (!column.mostly(NumberText::isDigits)) {
      return column.mostly(TimeText::isTime);
    }
    boolean named = Vocabulary.TIME.occursIn(column.name());
    return (named && formatGiven && column.mostly(cell -> cell.length() == 8))
        || ((named || (column.name().isEmpty() && 2 * column.distinct() > column.sample().size()))
            && column.mostly(TimeText::isTime));
  }

  private static boolean isClock(Column column) {
    return column.mostly(cell -> TimeText.isClock(cell) || cell.equals("--:--"))
        || (column.key().matches("time|hhmm|zeit|uhrzeit")
            && column.mostly(cell -> cell.matches("\\d{1,4}")));
  }

  /** Year, month and day, by name or as three columns in a row; or year and day of the year. */
  private static List<Column> fields(List<Column> columns, @Nullable DateOrder order) {
    List<Column> named =
        Stream.of(
                "year|yr|yyyy|yy|jahr|annee|ano|anno",
                "month|mon|mo|mm|mnth|monat|mois|mes",
                "day|dy|dd|tag|jour|dia")
            .flatMap(names -> named(columns, names).stream())
            .toList();
    if (named.size() == 3) {
      return named;
    }
    Optional<Column> ordinal = named(columns, "doy|day of year|yday|jday|julian day");
    if (ordinal.isPresent() && !named.isEmpty() && isYear(named.get(0))) {
      return List.of(named.get(0), ordinal.get());
    }
    for (int i = 0; i + 3 < columns.size(); i++) {
      Column a = columns.get(i);
      Column b = columns.get(i + 1);
      Column c = columns.get(i + 2);
      if (b.name().length() <= 1 && isYear(a) && isMonth(b) && isDay(c)) {
        return List.of(a, b, c);
      }
      boolean dayFirst = isDay(a) && isMonth(b) && order != DateOrder.MONTH_FIRST;
      boolean monthFirst = isMonth(a) && isDay(b) && order != DateOrder.DAY_FIRST;
      if (b.name().length() <= 1 && isYear(c) && (dayFirst || monthFirst)) {
        if (dayFirst && monthFirst) {
          throw new BadInputException(
              "it is not clear whether the day or the month comes first; use --date-format dmy or --date-format mdy");
        }
        return dayFirst ? List.of(c, b, a) : List.of(c, a, b);
      }
    }
    return List.of();
  }

  private static boolean isDay(Column column) {
    return column.isWholeWithin(1, 31);
  }

  private static boolean isYear(Column column) {
    return column.isWholeWithin(ReadingTime.FIRST_YEAR, ReadingTime.LAST_YEAR);
  }

  private static boolean isMonth(Column column) {
    return (column.isWholeWithin(1, 12)
            && column.sample().stream().allMatch(cell -> whole(cell) <= 12))
        || column.mostly(cell -> TimeText.month(cell) > 0);
  }

  private static Optional<Column> named(List<Column> columns, String names) {
    return columns.stream().filter(column -> column.key().matches(names)).findFirst();
  }

  /** An hour or minute: by its name, or unnamed right after the fields that it tells apart. */
  private static @Nullable Column field(
      List<Column> rest, String names, int least, int most, List<Column> before) {
    int next = before.stream().mapToInt(Column::index).max().orElseThrow() + 1;
    boolean followed =
        rest.stream().anyMatch(column -> column.index() > next && column.isNumeric());
    return named(rest, names)
        .or(
            () ->
                rest.stream()
                    .filter(column -> followed && column.index() == next && column.name().isEmpty())
                    .findFirst())
        .filter(column -> column.isWholeWithin(least, most))
        .filter(column -> !column.name().isEmpty() || most > 24 || repeats(before))
        .orElse(null);
  }

  private static boolean repeats(List<Column> date) {
    int rows = date.get(0).sample().size();
    return 2
            * IntStream.range(0, rows)
                .mapToObj(i -> date.stream().map(column -> column.sample().get(i)).toList())
                .distinct()
                .count()
        <= rows;
  }

  private static double serial(String cell) {
    double days = NumberText.parse(cell.replace(',', '.'), '.');
    return days >= 1 && days < LAST_SERIAL ? days : Double.NaN;
  }

  /** Every column that has a part in the time. */
  List<Column> columns() {
    return Stream.concat(
            date.stream(), Stream.of(clock, hour, minute, meridiem, zone).filter(Objects::nonNull))
        .toList();
  }

  /** The date of a row as it is written, for a message. */
  String text(Row row) {
    return columns().stream()
        .map(column -> row.cell(column.index()))
        .collect(Collectors.joining(" "))
        .strip();
  }

  void explain(Findings findings) {
    findings.note("time from " + Column.titles(columns()));
    if (form == Form.SERIAL) {
      findings.warn(Spelling.SERIAL_DATES);
    }
  }

  /** The zone that the names of the columns state. */
  Optional<ZoneId> statedZone() {
    return columns().stream()
        .flatMap(column -> ZoneText.mentioned(column.description()).stream())
        .findFirst();
  }

  /** The row's {@link Stamp}, or {@link Stamp#NONE}. */
  long stamp(Row row, Spelling spelling) {
    long stamp = date(row, spelling);
    if (stamp != Stamp.NONE && Stamp.isDate(stamp)) {
      stamp = withClock(stamp, row);
    }
    if (stamp == Stamp.NONE || zone == null || Stamp.isDate(stamp) || Stamp.hasOffset(stamp)) {
      return stamp;
    }
    OptionalInt offset = ZoneText.offset(row.cell(zone.index()));
    return offset.isPresent() ? Stamp.withOffset(stamp, offset.getAsInt()) : Stamp.NONE;
  }

  private long date(Row row, Spelling spelling) {
    String first = row.cell(date.get(0).index());
    return switch (form) {
      case WRITTEN -> spelling.time(row, date.get(0).index());
      case SERIAL ->
          Double.isNaN(serial(first)) ? Stamp.NONE : Stamp.ofSerial(serial(first), false);
      case EPOCH -> epoch(first);
      case DAY_OF_YEAR -> ordinal(whole(first), whole(row.cell(date.get(1).index())));
      case FIELDS -> {
        String month = row.cell(date.get(1).index());
        yield Stamp.ofDate(
            whole(first),
            NumberText.isDigits(month) ? whole(month) : TimeText.month(month),
            whole(row.cell(date.get(2).index())));
      }
    };
  }

  private static long ordinal(int year, int day) {
    if (day < 1 || day > Year.of(year).length()) {
      return Stamp.NONE;
    }
    LocalDate date = LocalDate.ofYearDay(year, day);
    return Stamp.ofDate(year, date.getMonthValue(), date.getDayOfMonth());
  }

  private static long epoch(String cell) {
    if (!NumberText.isDigits(cell) || cell.length() > 13) {
      return Stamp.NONE;
    }
    long seconds = Long.parseLong(cell) / (cell.length() > 10 ? 1000 : 1);
    return Stamp.inRange(Stamp.withOffset(Stamp.ofLocal(seconds), 0));
  }

  private long withClock(long day, Row row) {
    String half = meridiem == null ? "" : row.cell(meridiem.index());
    if (clock != null) {
      String text = row.cell(clock.index());
      if (text.isEmpty() || text.equals("--:--")) {
        return day;
      }
      return TimeText.onDate(
          day, (whole(text) >= 0 ? "000".substring(text.length() - 1) + text : text) + half);
    }
    if (hour == null) {
      return day;
    }
    return TimeText.onDate(
        day,
        row.cell(hour.index())
            + (minute == null ? ":00" : minutes(row.cell(minute.index())))
            + half);
  }

  private static String minutes(String cell) {
    return (cell.length() == 1 ? ":0" : ":") + cell;
  }

  private static int whole(String cell) {
    return cell.length() <= 4 && NumberText.isDigits(cell) ? Integer.parseInt(cell) : -1;
  }
}
