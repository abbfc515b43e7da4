package org.freshet.formats.internal.cell;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freshet.messages.reading.DischargeUnit;

/** Units as headers and preambles mention them. */
public final class UnitText {
  private static final String START = "(?<![\\p{L}\\d/])";
  private static final String END = "(?![\\p{L}\\d]|[/ .·]+km)";
  private static final String SECOND =
      "(?:(?: ?/ ?|[ _]per[ _]|[_.])?(?:seconds?|sec|s)|[ .·]?s\\^?-1)";
  private static final String PER_SECOND = "(?: ?/ ?|[ _]per[ _])(?:seconds?|sec|s)";
  private static final String CUBED = "(?:\\^|\\*\\*)?[3ü\\x{fffd}]";
  private static final String FEET =
      "cfsd?|cusecs?|ft" + CUBED + SECOND + "|cubic[ _]f[eo]+t" + PER_SECOND;
  private static final String THOUSAND = "(?:1[, ]?000|10\\^?3|thousands?(?: of)?) ?";

  /** CFSD and CMSD are a day's volume in units that equal the day's mean flow. */
  private static final List<Map.Entry<Pattern, DischargeUnit>> FLOWS =
      List.of(
          flow("kcfs|" + THOUSAND + "(?:" + FEET + ")", DischargeUnit.THOUSAND_CUBIC_FEET_A_SECOND),
          flow(FEET, DischargeUnit.CUBIC_FEET_A_SECOND),
          flow(
              "cmsd?|cumecs?|m" + CUBED + SECOND + "|cubic[ _]met(?:er|re)s?" + PER_SECOND,
              DischargeUnit.CUBIC_METRES_A_SECOND),
          flow(
              "lps|l ?[/_] ?s(?:ec)?|l[ .·]?s\\^?-1|lit(?:er|re)s?" + PER_SECOND,
              DischargeUnit.LITRES_A_SECOND),
          flow(
              "mld|(?:ml|megalit(?:er|re)s?)(?: ?/ ?|[ _]per[ _]|[_.])d(?:ay)?",
              DischargeUnit.MEGALITRES_A_DAY));

  private static final Pattern SCALED =
      Pattern.compile(
          "(?:\\b(?:10+|10\\^?\\d|1e\\d|thousands?|millions?)|(?:\\bx|[×*]) ?10+)\\W{0,2}(?:m\\^?3|l/|ml/)|(?:\\bx|[×*]) ?10+\\b");

  /** Units of depth, volume or rate that are no discharge, or none that can be converted. */
  private static final Pattern FOREIGN =
      Pattern.compile(
          START
              + "(?:(?:mm|[hd]a?m3|k?m\\^?3|ft\\^?3|gl|ml|l|gal|in|m|ft|af|ac(?:re)?[- ]?f(?:ee)?t)"
              + " ?[/_] ?(?:s|min|hr?|hour|d|day|month|yr|year)(?:[/ .·]+km\\^?2)?|mm|mgd|gpm|gallons?|(?:met(?:er|re)s?|lit(?:er|re)s?|feet) per (?:minute|hour|day)|acre-f(?:ee)?t|taf|mcm|hm3"
              + "|(?<=[(\\[])(?:ml|gl|m3|af|in|%)(?=[)\\]]))(?![\\p{L}\\d])");

  private static final Pattern LENGTH =
      Pattern.compile("(?:^|[(\\[_ ,])(mm|cm|m|ft|feet|met(?:er|re)s?)(?:$|[)\\] ,+])");

  private UnitText() {}

  private static Map.Entry<Pattern, DischargeUnit> flow(String spellings, DischargeUnit unit) {
    return Map.entry(Pattern.compile(START + "(?:" + spellings + ")" + END), unit);
  }

  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replace('−', '-')
        .replace("â3", "3");
  }

  /** The units of discharge that the text mentions. */
  public static List<DischargeUnit> flows(String text) {
    String rest = plain(text);
    List<DischargeUnit> found = new ArrayList<>();
    for (Map.Entry<Pattern, DischargeUnit> flow : FLOWS) {
      if (SCALED.matcher(rest).find()) {
        return List.of();
      }
      Matcher mention = flow.getKey().matcher(rest);
      if (mention.find()) {
        found.add(flow.getValue());
        rest = mention.replaceAll(" ");
      }
    }
    return found;
  }

  /** The unit that a column's name states, whether or not it is one of discharge. */
  public static Optional<String> stated(String name) {
    List<DischargeUnit> flows = flows(name);
    if (flows.size() == 1) {
      return Optional.of(flows.get(0).symbol());
    }
    String plain = plain(name);
    if (!flows.isEmpty() || SCALED.matcher(plain).find()) {
      return Optional.of(name);
    }
    Matcher foreign = FOREIGN.matcher(plain);
    if (foreign.find()) {
      return Optional.of(foreign.group());
    }
    Matcher rate =
        Pattern.compile("[(\\[]([^()\\[\\]]{1,12}/[^()\\[\\]]{1,8})[)\\]]").matcher(plain);
    if (rate.find()) {
      return Optional.of(rate.group(1));
    }
    Matcher length = LENGTH.matcher(plain);
    return length.find() && !plain.equals("m") ? Optional.of(length.group(1)) : Optional.empty();
  }

  /** The name without its unit of discharge. */
  public static String withoutFlow(String name) {
    String rest = name.replace('³', '3');
    for (Map.Entry<Pattern, DischargeUnit> flow : FLOWS) {
      rest =
          Pattern.compile(flow.getKey().pattern(), Pattern.CASE_INSENSITIVE)
              .matcher(rest)
              .replaceAll("");
    }
    return rest.replaceAll("\\(\\s*\\)|\\[\\s*]", "").replaceAll("^[\\s_,]+|[\\s_,]+$", "");
  }

  /** The metres in the unit of length that the text names. */
  public static OptionalDouble metres(String text) {
    Matcher length = LENGTH.matcher(plain(text));
    if (!length.find()) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        switch (length.group(1)) {
          case "mm" -> 0.001;
          case "cm" -> 0.01;
          case "ft", "feet" -> 0.3048;
          default -> 1;
        });
  }
}
