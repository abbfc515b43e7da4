package org.freshet.formats.internal.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.freshet.formats.internal.cell.CellText;
import org.freshet.formats.internal.cell.Quantity;
import org.freshet.formats.record.ReadOptions;
import org.freshet.messages.GaugeId;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Figures;

/** Picks the gauges of a file that are wanted, and for each the series that holds its flow. */
final class SeriesChoice {
  private SeriesChoice() {}

  /** The series of each wanted gauge that hold flow, by the id that the gauge is to have. */
  static Map<String, List<Series>> byGauge(FileContent file, ReadOptions given) {
    ReadOptions options = file.columnChosen() ? given.withColumn(null) : given;
    Map<String, List<Series>> all = new LinkedHashMap<>();
    for (Series series : file.series()) {
      all.computeIfAbsent(series.label().gauge(), gauge -> new ArrayList<>()).add(series);
    }
    String wanted = options.gauge();
    List<String> matching = wanted == null ? List.of() : matching(all.keySet(), wanted);
    if (!matching.isEmpty()) {
      all.keySet().retainAll(matching);
    }
    Map<String, List<Series>> usable = new LinkedHashMap<>();
    List<String> without = new ArrayList<>();
    all.forEach(
        (gauge, series) -> {
          List<Series> flows = flows(series, options);
          if (flows.isEmpty()) {
            without.add(gauge);
          } else {
            usable.put(gauge, flows);
          }
        });
    if (usable.isEmpty()) {
      throw nothingUsable(all.values().stream().flatMap(List::stream).toList(), options);
    }
    if (wanted == null) {
      if (!without.isEmpty()) {
        file.findings().warn("left out, having no discharge: " + CellText.list(without));
      }
      return withValidIds(usable, file.stem());
    }
    if (usable.size() > 1) {
      throw new BadInputException(
          "it holds several gauges, and --gauge "
              + CellText.quote(wanted)
              + " is not exactly one of them: "
              + CellText.list(usable.keySet()));
    }
    String stated = usable.keySet().iterator().next();
    if (matching.isEmpty() && !stated.isEmpty()) {
      file.findings().note("the file calls this gauge " + CellText.quote(stated));
    }
    return Collections.singletonMap(wanted, usable.values().iterator().next());
  }

  /** The ids that are the wanted one, or failing that differ only by an agency or a parameter. */
  static List<String> matching(Collection<String> ids, String wanted) {
    List<String> exact =
        ids.stream().filter(id -> !id.isEmpty() && validId(id, "").equals(wanted)).toList();
    String bare = wanted.replaceFirst("(?i)^USGS[-:.]", "");
    return exact.isEmpty()
        ? ids.stream()
            .filter(id -> id.replaceFirst("^USGS-|/.*", "").equalsIgnoreCase(bare))
            .toList()
        : exact;
  }

  private static List<Series> flows(List<Series> ofGauge, ReadOptions options) {
    List<Series> named = ofGauge.stream().filter(series -> isNamed(series, options)).toList();
    List<Quantity> preference = new ArrayList<>(List.of(Quantity.DISCHARGE));
    if (options.rating() != null) {
      preference.add(Quantity.LEVEL);
    }
    preference.add(Quantity.UNSTATED);
    for (Quantity quantity : preference) {
      List<Series> found =
          named.stream()
              .filter(series -> series.label().quantity() == quantity && series.hasValues())
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  private static boolean isNamed(Series series, ReadOptions options) {
    String wanted = options.column();
    String column = series.label().column();
    return wanted == null
        || column.equalsIgnoreCase(wanted)
        || Arrays.stream(column.split("[_:]", -1)).anyMatch(wanted::equalsIgnoreCase);
  }

  /** The one series among a gauge's flows that is its record. */
  static Series one(String gauge, List<Series> flows) {
    if (flows.stream().anyMatch(series -> !series.member().isEmpty())) {
      throw new BadInputException(
          "this is an ensemble forecast with "
              + Figures.count(flows.size(), "member")
              + ", not a gauge's record; see it with read --forecast, and post it to the gauge's forecasts");
    }
    List<Series> plain = flows.stream().filter(series -> !series.label().extreme()).toList();
    List<Series> left = plain.isEmpty() ? flows : plain;
    if (left.size() > 1) {
      throw new BadInputException(
          "gauge "
              + CellText.quote(gauge)
              + " has several series of flow; choose one with --column: "
              + CellText.list(left.stream().map(series -> series.label().column()).toList()));
    }
    Series chosen = left.get(0);
    if (chosen.issued() != null) {
      chosen.findings().warn("the file marks these values as a forecast, not as observations");
    }
    if (chosen.label().extreme()) {
      chosen.findings().warn("the values are each period's minimum or maximum, not its mean");
    }
    return chosen;
  }

  private static BadInputException nothingUsable(List<Series> all, ReadOptions options) {
    List<Series> named = all.stream().filter(series -> isNamed(series, options)).toList();
    String column = options.column();
    if (named.isEmpty() && !all.isEmpty() && column != null) {
      return new BadInputException(
          "there is no series " + CellText.quote(column) + "; choose from " + columns(all));
    }
    Predicate<Series> isLevel = series -> series.label().quantity() == Quantity.LEVEL;
    List<Series> levels = named.stream().filter(isLevel).filter(Series::hasValues).toList();
    if (!levels.isEmpty()) {
      return new BadInputException(
          "it holds water level ("
              + columns(levels)
              + "), not discharge; give the gauge's rating table with --rating to convert it");
    }
    if (!named.isEmpty()
        && named.stream().allMatch(series -> series.label().quantity() == Quantity.OTHER)) {
      return new BadInputException("it holds no discharge, only " + columns(named));
    }
    return new BadInputException(
        named.stream().allMatch(series -> series.size() == 0)
            ? "it holds no readings"
            : "it holds no discharge: every value is missing");
  }

  private static String columns(List<Series> series) {
    return CellText.list(series.stream().map(each -> each.label().column()).distinct().toList());
  }

  private static Map<String, List<Series>> withValidIds(
      Map<String, List<Series>> gauges, String stem) {
    Map<String, List<Series>> valid = new LinkedHashMap<>();
    gauges.forEach(
        (gauge, series) -> {
          if (valid.put(validId(gauge, stem), series) != null) {
            throw new BadInputException(
                "two gauges would both have the id "
                    + CellText.quote(validId(gauge, stem))
                    + "; rename one");
          }
        });
    return valid;
  }

  /** The name, or else the fallback, made to fit the rule of {@link GaugeId}. */
  static String validId(String name, String fallback) {
    String id = CellText.clean(name.isBlank() ? fallback : name);
    id = id.substring(0, Math.min(id.length(), GaugeId.MAX_LENGTH));
    id = id.replaceAll("[|\\\\\\p{Cc}\\p{Cs}]", "-").strip();
    return GaugeId.check(id.matches("\\.{0,2}") ? "gauge" : id);
  }
}
