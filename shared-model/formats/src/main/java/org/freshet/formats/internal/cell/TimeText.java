package org.freshet.formats.internal.cell;

import java.time.Year;
import java.time.ZoneOffset;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.freshet.statistics.BadInputException;

/**
 * Dates and times in their usual spellings. It is written by hand because one pass must serve any
 * spelling, three million times, where {@code DateTimeFormatter} needs the pattern and an exception
 * for each miss.
 */
public final class TimeText {
  private static final int MAX_LENGTH = 72;
  private static final Pattern WEEKDAY =
      Pattern.compile("(?i)(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? ");

  /** How the months begin in English, German, French, Spanish, Portuguese, Italian and Dutch. */
  private static final List<Pattern> MONTHS =
      Stream.of(
              "jan|jän|ene|gen",
              "feb|f[eé]v",
              "mar|mär|mrz|mrt|maa",
              "apr|avr|abr",
              "may|mai|mag|mei",
              "jun|juin|giu",
              "jul|juil|lug",
              "aug|ao[uû]|ago",
              "sep|set",
              "oct|okt|ott|out",
              "nov",
              "d[eé]c|dez|dic")
          .map(starts -> Pattern.compile("(?iu)(" + starts + ")\\p{L}{0,7}"))
          .toList();

  private final String text;
  private int at;
  private int length;

  private TimeText(String text) {
    this.text = text;
  }

  /**
   * The {@link Stamp} of a date, with or without a time and an offset, or {@link Stamp#NONE}.
   *
   * @param order asked only when the text does not begin with a year of four digits or name a month
   */
  public static long parse(String text, Supplier<DateOrder> order) {
    if (text.length() < 6 || text.length() > MAX_LENGTH) {
      return Stamp.NONE;
    }
    TimeText cursor = new TimeText(text);
    long date = cursor.date(order);
    return date == Stamp.NONE || cursor.at == text.length() ? date : cursor.time(date);
  }

  /** Whether the text is a date in some order of its fields. */
  public static boolean isTime(String text) {
    return parse(text, () -> DateOrder.DAY_FIRST) != Stamp.NONE
        || parse(text, () -> DateOrder.MONTH_FIRST) != Stamp.NONE
        || parse(text, () -> DateOrder.YEAR_FIRST) != Stamp.NONE;
  }

  /** The stamp of a field whose format prescribes ISO 8601. */
  public static long iso(String text) {
    long stamp =
        NumberText.afterDigits(text, 0) < 4 ? Stamp.NONE : parse(text, () -> DateOrder.YEAR_FIRST);
    if (stamp == Stamp.NONE) {
      throw new BadInputException(
          CellText.quote(text) + " is not a date or time like 2026-03-01T06:15:00Z");
    }
    return stamp;
  }

  /** The stamp of a time of day such as 06:15 or 0615 on a date, or {@link Stamp#NONE}. */
  public static long onDate(long date, String clock) {
    return new TimeText(clock).time(date);
  }

  /** Whether the text is a time of day with a colon. */
  public static boolean isClock(String text) {
    return text.indexOf(':') > 0 && onDate(0, text) != Stamp.NONE;
  }

  /** Whether the text is AM or PM. */
  public static boolean isMeridiem(String text) {
    return text.equalsIgnoreCase("AM") || text.equalsIgnoreCase("PM");
  }

  /** The number of a named month, or -1. */
  public static int month(String name) {
    for (int i = 0; i < MONTHS.size(); i++) {
      if (MONTHS.get(i).matcher(name).matches()) {
        return i + 1;
      }
    }
    return -1;
  }

  private long date(Supplier<DateOrder> order) {
    if (Character.isLetter(peek())) {
      Matcher weekday = WEEKDAY.matcher(text);
      at = weekday.lookingAt() ? weekday.end() : 0;
    }
    int digits = NumberText.afterDigits(text, at) - at;
    if (digits == 8 || digits == 12 || digits == 14) {
      return Stamp.ofDate(number(4), number(2), number(2));
    }
    int first = field();
    int firstLength = length;
    char separator = separator();
    int second = field();
    int secondLength = length;
    char nextSeparator = separator();
    int third = field();
    skip('日');
    boolean named = firstLength == 0 || secondLength == 0;
    if (first < 0 || second < 0 || third < 0 || length == 0 || secondLength > 2 || separator == 0) {
      return Stamp.NONE;
    }
    if (!named && (separator != nextSeparator || separator == ' ' || separator == ',')) {
      return Stamp.NONE;
    }
    if (firstLength == 4) {
      return length > 2 ? Stamp.NONE : Stamp.ofDate(first, second, third);
    }
    if (firstLength > 2 || length == 3) {
      return Stamp.NONE;
    }
    DateOrder fields =
        named ? (firstLength == 0 ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST) : order.get();
    return switch (fields) {
      case DAY_FIRST -> Stamp.ofDate(year(third, length), second, first);
      case MONTH_FIRST -> Stamp.ofDate(year(third, length), first, second);
      case YEAR_FIRST ->
          length > 2 ? Stamp.NONE : Stamp.ofDate(year(first, firstLength), second, third);
    };
  }

  /** The last year that a year of two digits can stand for. */
  public static int lastShortYear() {
    return Year.now(ZoneOffset.UTC).getValue() + 1;
  }

  private static int year(int written, int digits) {
    if (digits != 2) {
      return written;
    }
    int last = lastShortYear();
    return last - Math.floorMod(last - written, 100);
  }

  /** A number, or a month's name, for which the length is set to 0; -1 if there is neither. */
  private int field() {
    if (!Character.isLetter(peek())) {
      int value = number(4);
      if (Character.isLowerCase(peek())
          && Stream.of("st", "nd", "rd", "th").anyMatch(ordinal -> text.startsWith(ordinal, at))) {
        at += 2;
      }
      return value;
    }
    int start = at;
    while (Character.isLetter(peek())) {
      at++;
    }
    length = 0;
    return month(text.substring(start, at));
  }

  private char separator() {
    char found = peek();
    if (found == '年' || found == '月') {
      at++;
      return '-';
    }
    if ("-/., ".indexOf(found) < 0) {
      return Character.isLetter(found) ? '-' : 0;
    }
    at++;
    skip(' ');
    return found;
  }

  private long time(long date) {
    if (at > 0 && (peek() == 'Z' || peek() == '+' || peek() == '-')) {
      return ZoneText.offset(text.substring(at)).isPresent() ? date : Stamp.NONE;
    }
    boolean marked = skip('T') || skip('_') || at == 0 || NumberText.afterDigits(text, 0) > 8;
    skip(',');
    while (peek() == ' ') {
      at++;
    }
    int hour = number(2);
    boolean colons = skip(':');
    if (!colons && !marked && NumberText.afterDigits(text, 0) != 8) {
      return Stamp.NONE;
    }
    int minute = number(2);
    if (hour < 0 || length != 2) {
      return Stamp.NONE;
    }
    boolean hasSeconds = colons ? skip(':') : Character.isDigit(peek());
    int second = hasSeconds ? number(2) : 0;
    boolean roundsUp = false;
    if (hasSeconds && skip('.')) {
      roundsUp = peek() >= '5' && peek() <= '9';
      at = NumberText.afterDigits(text, at);
    }
    skip(' ');
    boolean afternoon = text.regionMatches(true, at, "PM", 0, 2);
    if (afternoon || text.regionMatches(true, at, "AM", 0, 2)) {
      hour = hour > 12 ? 99 : hour % 12 + (afternoon ? 12 : 0);
      at += 2;
      skip(' ');
    }
    int clock = 3600 * hour + 60 * minute + second;
    if (minute > 59 || second < 0 || second > 59 || clock > Stamp.DAY) {
      return Stamp.NONE;
    }
    long local = Stamp.ofLocal(Stamp.seconds(date) + clock + (roundsUp ? 1 : 0));
    if (at == text.length()) {
      return local;
    }
    // Java writes the name of the zone after the offset, in brackets.
    int end = text.indexOf('[', at);
    OptionalInt offset = ZoneText.offset(text.substring(at, end < 0 ? text.length() : end));
    return offset.isPresent() ? Stamp.withOffset(local, offset.getAsInt()) : Stamp.NONE;
  }

  /** Reads up to so many digits; -1 if there are none. */
  private int number(int most) {
    int value = 0;
    for (length = 0; length < most && peek() >= '0' && peek() <= '9'; length++) {
      value = 10 * value + text.charAt(at++) - '0';
    }
    return length == 0 ? -1 : value;
  }

  private boolean skip(char expected) {
    boolean found = peek() == expected;
    at += found ? 1 : 0;
    return found;
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : 0;
  }
}
