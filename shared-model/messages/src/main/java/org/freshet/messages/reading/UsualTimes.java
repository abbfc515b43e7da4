package org.freshet.messages.reading;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;

/**
 * Reads ISO 8601 as {@code java.time} does. The two forms that nearly every reading has are taken
 * apart here, because the JDK's general parser costs more than all else that a reading needs.
 */
final class UsualTimes {
  private static final String DATE = "0000-00-00";
  private static final String UTC_SECOND = "0000-00-00T00:00:00Z";

  private UsualTimes() {}

  static LocalDate date(String text) {
    return hasForm(text, DATE) ? dateAtStart(text) : LocalDate.parse(text);
  }

  static Instant instant(String text) {
    if (!hasForm(text, UTC_SECOND)) {
      return OffsetDateTime.parse(text).toInstant();
    }
    LocalTime time = LocalTime.of(twoDigits(text, 11), twoDigits(text, 14), twoDigits(text, 17));
    return Instant.ofEpochSecond(dateAtStart(text).toEpochSecond(time, ZoneOffset.UTC));
  }

  private static LocalDate dateAtStart(String text) {
    int year = 100 * twoDigits(text, 0) + twoDigits(text, 2);
    return LocalDate.of(year, twoDigits(text, 5), twoDigits(text, 8));
  }

  private static int twoDigits(String text, int at) {
    return 10 * (text.charAt(at) - '0') + text.charAt(at + 1) - '0';
  }

  /** In a form, 0 stands for any digit. */
  private static boolean hasForm(String text, String form) {
    if (text.length() != form.length()) {
      return false;
    }
    for (int i = 0; i < form.length(); i++) {
      char found = text.charAt(i);
      if (form.charAt(i) == '0' ? found < '0' || found > '9' : found != form.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
