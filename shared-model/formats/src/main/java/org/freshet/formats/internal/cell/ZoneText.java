package org.freshet.formats.internal.cell;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Offsets from UTC as files name them. EST, CST, MST, PST and AST are the North American ones. */
public final class ZoneText {
  private static final Pattern OFFSET =
      Pattern.compile("(?:UTC|GMT)? ?([+-])(\\d{1,2})(?::?([0-5]\\d))?");
  private static final Map<String, Integer> MINUTES =
      table(
          "Z UTC UT GMT WET=0; BST CET MEZ WEST=60; CEST MESZ EET=120; EEST=180; AWST=480; JST=540;"
              + " ACST=570; AEST CHST=600; ACDT=630; AEDT=660; NZST=720; NZDT=780; NDT=-150; ADT=-180;"
              + " NST=-210; AST EDT=-240; EST CDT=-300; CST MDT=-360; MST PDT=-420; PST AKDT=-480;"
              + " AKST HDT=-540; HST=-600; SST=-660");

  private ZoneText() {}

  private static Map<String, Integer> table(String entries) {
    Map<String, Integer> minutes = new HashMap<>();
    for (String entry : entries.split("; ", -1)) {
      String[] sides = entry.split("=", -1);
      for (String name : sides[0].split(" ", -1)) {
        minutes.put(name, Integer.valueOf(sides[1]));
      }
    }
    return minutes;
  }

  /** The offset in seconds of text such as Z, EST, +01:00 or UTC-5. */
  public static OptionalInt offset(String text) {
    Integer named = MINUTES.get(text.toUpperCase(Locale.ROOT));
    if (named != null) {
      return OptionalInt.of(60 * named);
    }
    Matcher offset = OFFSET.matcher(text);
    if (!offset.matches() || Integer.parseInt(offset.group(2)) > 14) {
      return OptionalInt.empty();
    }
    int minutes =
        60 * Integer.parseInt(offset.group(2))
            + (offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3)));
    return OptionalInt.of(60 * (offset.group(1).equals("-") ? -minutes : minutes));
  }

  /** The one zone that a column's name or a line of a preamble mentions. */
  public static Optional<ZoneId> mentioned(String text) {
    List<ZoneId> zones =
        Pattern.compile(
                "\\b[A-Z][a-z]+/[A-Z][A-Za-z_]+|\\b(UTC|GMT) ?[+-][\\d:]+|\\b[A-Z]{3,4}\\b|(?<![a-z])utc\\b")
            .matcher(text.replace("_UTC", " UTC"))
            .results()
            .flatMap(found -> zone(found.group()).stream())
            .distinct()
            .toList();
    return zones.size() == 1 ? Optional.of(zones.get(0)) : Optional.empty();
  }

  private static Optional<ZoneId> zone(String name) {
    if (name.contains("/")) {
      return ZoneId.getAvailableZoneIds().contains(name)
          ? Optional.of(ZoneId.of(name))
          : Optional.empty();
    }
    return offset(name).stream().<ZoneId>mapToObj(ZoneOffset::ofTotalSeconds).findFirst();
  }
}
