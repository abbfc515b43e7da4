package org.freshet.messages.settings;

import java.util.Arrays;
import java.util.Locale;
import org.freshet.statistics.BadInputException;

/**
 * What a gauge follows, written {@code usgs:01434000}. It names a station or a folder and never an
 * address: those are the operator's to configure.
 */
public record FeedSource(Kind kind, String target) {
  /** Who publishes the readings. */
  public enum Kind {
    USGS("\\d{8,15}", "a site number, such as usgs:01434000"),
    ENGLAND(
        "\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}(_\\w{1,40})?",
        "a station's id in the Hydrology API, which has the form of a GUID"),
    FOLDER(
        "(?=.{1,500}$)[\\p{L}\\d_][\\p{L}\\d_. -]*(/[\\p{L}\\d_][\\p{L}\\d_. -]*)*(\\?\\P{Cc}*)?",
        "a folder below the feeds' root, such as folder:exports/mill-bridge");

    private final String pattern;
    private final String expected;

    Kind(String pattern, String expected) {
      this.pattern = pattern;
      this.expected = expected;
    }

    /** The word before the colon. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public FeedSource {
    if (!target.matches(kind.pattern)) {
      throw new BadInputException("source: after '" + kind.id() + ":' give " + kind.expected);
    }
  }

  public static FeedSource parse(String text) {
    String[] parts = text.strip().split(":", 2);
    return Arrays.stream(Kind.values())
        .filter(kind -> parts.length == 2 && kind.id().equalsIgnoreCase(parts[0]))
        .map(kind -> new FeedSource(kind, parts[1]))
        .findFirst()
        .orElseThrow(
            () -> new BadInputException("source: give usgs:SITE, england:STATION or folder:NAME"));
  }

  @Override
  public String toString() {
    return kind.id() + ":" + target;
  }
}
