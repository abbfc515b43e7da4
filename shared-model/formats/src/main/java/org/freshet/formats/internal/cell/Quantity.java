package org.freshet.formats.internal.cell;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a series measures. */
public enum Quantity {
  DISCHARGE,
  LEVEL,
  OTHER,
  UNSTATED;

  /** A USGS column: a series number or X, the parameter's code, and perhaps a statistic's. */
  private static final Pattern USGS_COLUMN =
      Pattern.compile("(?:X?\\d{1,7}|X|X_.*?)[_ .](\\d{5})(?:[_ .]\\d{5})?|(000\\d\\d)(?:_\\w+)?");

  /** What a column's or parameter's name says. */
  public static Quantity named(String name) {
    if (Vocabulary.FLAG.occursIn(name) && UnitText.flows(name).isEmpty()) {
      return OTHER;
    }
    Optional<String> code = usgsCodeIn(name);
    if (code.isPresent()) {
      return ofUsgsCode(code.get());
    }
    if (!UnitText.flows(name).isEmpty()) {
      return DISCHARGE;
    }
    if (Vocabulary.WEATHER.occursIn(name)
        || Vocabulary.BOOKKEEPING.covers(name.replaceAll(": \\d+$", ""))) {
      return OTHER;
    }
    if (Vocabulary.LEVEL.occursIn(name)) {
      return LEVEL;
    }
    if (Vocabulary.FLOW.occursIn(name)) {
      return DISCHARGE;
    }
    List<String> words = CellText.words(name);
    boolean weak =
        !words.isEmpty()
            && Vocabulary.WEAK_LEVEL.has(words.get(0))
            && !name.matches("\\w(\\d+|\\.? \\p{Lu}\\p{Ll}.*)");
    if (UnitText.stated(name).filter(unit -> unit.startsWith("mm")).isPresent()) {
      return weak ? LEVEL : OTHER;
    }
    return weak || (words.size() > 1 && UnitText.metres(name).isPresent()) ? LEVEL : UNSTATED;
  }

  /** What a name and a unit say together. A unit of discharge settles it. */
  public static Quantity of(String name, String unit) {
    if (!UnitText.flows(unit).isEmpty()) {
      return DISCHARGE;
    }
    Quantity named = named(name);
    if (named != UNSTATED || unit.isEmpty()) {
      return named;
    }
    return !unit.startsWith("mm") && UnitText.metres(unit).isPresent() ? LEVEL : OTHER;
  }

  /** The USGS parameter code in a column's name. */
  public static Optional<String> usgsCodeIn(String name) {
    Matcher column = USGS_COLUMN.matcher(name);
    if (!column.matches()) {
      return Optional.empty();
    }
    // A gauge may be called 12_34567, so without a statistic only the common codes count.
    String code = Objects.requireNonNullElse(column.group(1), name.substring(0, 5));
    return Optional.of(code)
        .filter(
            found ->
                found.startsWith("00")
                    || ofUsgsCode(found) != OTHER
                    || name.matches(".*\\d{5}.\\d{5}"));
  }

  /** What a USGS parameter code measures. */
  public static Quantity ofUsgsCode(String code) {
    return switch (code) {
      case "00060", "00061", "72137", "30208" -> DISCHARGE;
      case "00065", "30207" -> LEVEL;
      default -> OTHER;
    };
  }

  /** The unit that a USGS parameter code implies, or nothing. */
  public static String usgsUnit(String code) {
    return switch (code) {
      case "00060", "00061", "72137" -> "cfs";
      case "30208" -> "m3/s";
      case "00065" -> "ft";
      case "30207" -> "m";
      default -> "";
    };
  }
}
