package org.freshet.formats.record;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.freshet.formats.internal.cell.CellText;
import org.freshet.formats.internal.cell.DateOrder;
import org.freshet.formats.internal.cell.NumberText;
import org.freshet.messages.GaugeId;
import org.freshet.messages.reading.DischargeUnit;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.settings.GaugeSettings;
import org.freshet.messages.settings.RatingPoint;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/** What a user says about a file that the file leaves open. Whatever is null is worked out. */
public final class ReadOptions {
  public static final ReadOptions DEFAULTS = new ReadOptions();

  /** The names that {@link #of} takes: those of the command line's options, without the dashes. */
  public static final List<String> NAMES =
      List.of(
          "gauge",
          "column",
          "gauge-column",
          "sheet",
          "unit",
          "zone",
          "date-format",
          "decimal",
          "missing",
          "duplicates",
          "issued");

  /** Which of two different values for one time is kept. */
  public enum Duplicates {
    FIRST,
    LAST
  }

  private @Nullable String gauge;
  private @Nullable String column;
  private @Nullable String gaugeColumn;
  private @Nullable String sheet;
  private @Nullable DischargeUnit unit;
  private @Nullable ZoneId zone;
  private @Nullable String dateFormat;
  private @Nullable Character decimal;
  private List<Double> missing = List.of();
  private @Nullable Duplicates duplicates;
  private @Nullable Rating rating;
  private @Nullable Instant issued;

  private ReadOptions() {}

  /**
   * Options by their {@link #NAMES}, as flags or query parameters give them; {@code dateFormat} and
   * {@code gaugeColumn} are taken too. An unknown name or a bad value is refused.
   */
  public static ReadOptions of(Map<String, String> values) {
    ReadOptions options = new ReadOptions();
    new TreeMap<>(values).forEach(options::set);
    return options;
  }

  private void set(String name, String value) {
    switch (name) {
      case "gauge" -> gauge = GaugeId.check(value);
      case "column" -> column = value;
      case "gauge-column", "gaugeColumn" -> gaugeColumn = value;
      case "sheet" -> sheet = value;
      case "unit" -> unit = DischargeUnit.named(value);
      case "zone" -> zone = parseZone(value);
      case "date-format", "dateFormat" -> {
        DateOrder.ofPattern(value);
        dateFormat = value;
      }
      case "decimal" -> decimal = parseMark(value);
      case "missing" ->
          missing = Arrays.stream(value.split(",", -1)).map(ReadOptions::parseMissing).toList();
      case "duplicates" -> duplicates = parseDuplicates(value);
      case "issued" -> issued = ReadingTime.parse(value.replace(' ', '+')).start(ZoneOffset.UTC);
      default -> throw BadInputException.unknown("option", name, NAMES);
    }
  }

  private static ZoneId parseZone(String text) {
    try {
      // In a query an unescaped plus arrives as a space.
      return ZoneId.of(text.replace(' ', '+'));
    } catch (DateTimeException e) {
      throw new BadInputException(
          "unknown time zone "
              + CellText.quote(text)
              + "; give one like America/Denver, UTC or +01:00",
          e);
    }
  }

  private static char parseMark(String text) {
    return switch (text) {
      case "point", "." -> '.';
      case "comma", "," -> ',';
      default -> throw BadInputException.unknown("decimal mark", text, List.of("point", "comma"));
    };
  }

  private static double parseMissing(String text) {
    double value = NumberText.parse(text.strip(), '.');
    if (Double.isNaN(value)) {
      throw new BadInputException(
          "--missing takes numbers, such as -5 or 0,9999, and not "
              + CellText.quote(text)
              + "; words always mean no value");
    }
    return value;
  }

  private static Duplicates parseDuplicates(String text) {
    return switch (text) {
      case "first" -> Duplicates.FIRST;
      case "last" -> Duplicates.LAST;
      default ->
          throw BadInputException.unknown("rule for duplicates", text, List.of("first", "last"));
    };
  }

  private ReadOptions with(Consumer<ReadOptions> change) {
    ReadOptions copy = new ReadOptions();
    copy.gauge = gauge;
    copy.column = column;
    copy.gaugeColumn = gaugeColumn;
    copy.sheet = sheet;
    copy.unit = unit;
    copy.zone = zone;
    copy.dateFormat = dateFormat;
    copy.decimal = decimal;
    copy.missing = missing;
    copy.duplicates = duplicates;
    copy.rating = rating;
    copy.issued = issued;
    change.accept(copy);
    return copy;
  }

  /** Chooses this gauge among several, or gives this id to the only one. */
  public ReadOptions withGauge(String id) {
    return with(copy -> copy.gauge = GaugeId.check(id));
  }

  public ReadOptions withColumn(@Nullable String name) {
    return with(copy -> copy.column = name);
  }

  /** Sets the zone of times for which the file gives none. */
  public ReadOptions withZone(ZoneId local) {
    return with(copy -> copy.zone = local);
  }

  /** Takes the rating and the zone from a gauge's settings, unless these options have their own. */
  public ReadOptions withSettings(GaugeSettings settings) {
    List<RatingPoint> table = settings.station().rating();
    ZoneId local = settings.flood().zone();
    return with(
        copy -> {
          copy.rating = rating == null && table != null ? Rating.of(table) : rating;
          // UTC is also what a gauge has whose zone nobody set, and then the warning must stay.
          copy.zone = zone == null && !local.normalized().equals(ZoneOffset.UTC) ? local : zone;
        });
  }

  /** Lets water levels be read, through this rating. */
  public ReadOptions withRating(Rating curve) {
    return with(copy -> copy.rating = curve);
  }

  public @Nullable String gauge() {
    return gauge;
  }

  public @Nullable String column() {
    return column;
  }

  public @Nullable String gaugeColumn() {
    return gaugeColumn;
  }

  public @Nullable String sheet() {
    return sheet;
  }

  public @Nullable DischargeUnit unit() {
    return unit;
  }

  public @Nullable ZoneId zone() {
    return zone;
  }

  public @Nullable String dateFormat() {
    return dateFormat;
  }

  public @Nullable Character decimal() {
    return decimal;
  }

  /** Numbers that stand for no value, besides those that are recognised. */
  public List<Double> missing() {
    return missing;
  }

  public @Nullable Duplicates duplicates() {
    return duplicates;
  }

  /** When a forecast was made. */
  public @Nullable Instant issued() {
    return issued;
  }

  public @Nullable Rating rating() {
    return rating;
  }
}
