package org.freshet.formats.internal.table;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.formats.internal.cell.Quantity;
import org.freshet.formats.internal.cell.UnitText;
import org.freshet.formats.internal.cell.Vocabulary;
import org.freshet.formats.internal.cell.ZoneText;
import org.freshet.formats.internal.input.Row;
import org.freshet.messages.reading.DischargeUnit;

/** What the text above a table says of its gauge, quantity, unit and zone. */
final class Preamble {
  private static final Pattern GAUGE =
      Pattern.compile(
          "(?i)\\b(?:grdc|hzb|station|site|gauge|gage|messstellen?)[-_ ]*(?:no|nr|number|nummer|id|code)\\b"
              + "[.:= ]*([\\w.-]*\\d[\\w.-]*)");
  private static final Pattern NAME_WITH_NUMBER = Pattern.compile("\\p{L} \\((\\d{5,}[A-Z]?)\\)$");
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)^(?:#|data ?type)? *(?:units?(?: of measure(?:ment)?| name| symbol)?|einheit|unités?)[:= ]+(\\S.{0,30})$");
  private static final Pattern ABOUT_ZONE =
      Pattern.compile("(?i)time ?zone|zeitbezug|zeitzone|\\btimes\\b|\\btz\\b");
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)(?:missing|no ?data|fehlwert|RINVAL)[^\\d-]{0,40}(-\\d{1,9}(?:\\.\\d{1,9})?|9{3,9}(?:\\.9{1,9})?)(?![\\d%])");
  private static final int LINE_LENGTH = 500;

  private final List<String> lines;

  Preamble(List<Row> rows) {
    lines =
        rows.stream()
            .map(Row::text)
            .flatMap(Preamble::statements)
            .filter(line -> line.length() <= LINE_LENGTH)
            .toList();
  }

  /** ZRXP, in which German and Austrian services exchange data, has many keywords in a line. */
  private static Stream<String> statements(String line) {
    if (!line.contains("|*|") && !line.contains(";*;")) {
      return Stream.of(line);
    }
    return Pattern.compile("[|;]\\*[|;]")
        .splitAsStream(line.replaceFirst("^#", ""))
        .map(
            field ->
                field
                    .replaceFirst("^SANR", "station id ")
                    .replaceFirst("^CUNIT", "unit ")
                    .replaceFirst("^CNAME", "")
                    .replaceFirst("^TZ", "time zone "));
  }

  /** The gauge's id, or nothing. */
  String gauge() {
    return first(GAUGE).or(() -> first(NAME_WITH_NUMBER)).orElse("");
  }

  /** The unit as it is written, or nothing. Where several are mentioned, all of them. */
  String unit() {
    Optional<String> declared = first(UNIT);
    if (declared.isPresent() && UnitText.stated("(" + declared.get() + ")").isPresent()) {
      return declared.get();
    }
    String flows =
        lines.stream()
            .flatMap(line -> UnitText.flows(line).stream())
            .distinct()
            .map(DischargeUnit::symbol)
            .collect(Collectors.joining(" or "));
    if (!flows.isEmpty()) {
      return flows;
    }
    return lines.stream()
        .filter(line -> Vocabulary.FLOW.occursIn(line) || isAboutLevel(line))
        .flatMap(line -> UnitText.stated(line).stream())
        .findFirst()
        .orElse("");
  }

  /** What values measure whose column does not say. */
  Quantity quantity() {
    if (!UnitText.flows(unit()).isEmpty()) {
      return Quantity.DISCHARGE;
    }
    boolean flow = lines.stream().anyMatch(Vocabulary.FLOW::occursIn);
    if (!flow && lines.stream().anyMatch(Preamble::isAboutLevel)) {
      return Quantity.LEVEL;
    }
    if (!flow && lines.stream().anyMatch(Vocabulary.WEATHER::occursIn)) {
      return Quantity.OTHER;
    }
    return Quantity.of("", unit()) == Quantity.LEVEL ? Quantity.LEVEL : Quantity.UNSTATED;
  }

  /** A station's own elevation is often given, and says nothing about its values. */
  private static boolean isAboutLevel(String line) {
    return Vocabulary.LEVEL.occursIn(line.replaceAll("(?i)elevation|sea level", ""));
  }

  Optional<ZoneId> zone() {
    return lines.stream()
        .filter(line -> ABOUT_ZONE.matcher(line).find())
        .flatMap(line -> ZoneText.mentioned(line).stream())
        .findFirst();
  }

  /** The number that is declared to stand for no value. */
  Optional<Double> missingValue() {
    return first(MISSING).map(Double::valueOf);
  }

  private Optional<String> first(Pattern pattern) {
    return lines.stream()
        .map(pattern::matcher)
        .filter(Matcher::find)
        .map(found -> found.group(1))
        .findFirst();
  }
}
