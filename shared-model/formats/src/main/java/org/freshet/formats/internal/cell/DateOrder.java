package org.freshet.formats.internal.cell;

import java.util.Locale;
import org.freshet.statistics.BadInputException;

/** The order of a date's fields. */
public enum DateOrder {
  DAY_FIRST,
  MONTH_FIRST,
  YEAR_FIRST;

  /** The order in a pattern such as dd/MM/yyyy, MM-DD-YY, %d.%m.%Y or dmy. */
  public static DateOrder ofPattern(String pattern) {
    String fields =
        pattern
            .replaceAll("%[HIMSp]|[Hh]+[:.]?[mM]+", "")
            .toLowerCase(Locale.ROOT)
            .replace('u', 'y')
            .replace('b', 'm')
            .replaceAll("[^dmy]", "")
            .replaceAll("(.)\\1+", "$1");
    return switch (fields) {
      case "dmy" -> DAY_FIRST;
      case "mdy" -> MONTH_FIRST;
      case "ymd" -> YEAR_FIRST;
      default ->
          throw new BadInputException(
              "the date format "
                  + CellText.quote(pattern)
                  + " is not understood; give one like dd/MM/yyyy, MM/dd/yyyy or yy-MM-dd");
    };
  }
}
