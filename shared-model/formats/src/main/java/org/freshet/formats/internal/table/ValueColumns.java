package org.freshet.formats.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.freshet.formats.internal.cell.CellText;
import org.freshet.formats.internal.cell.Quantity;
import org.freshet.formats.internal.cell.UnitText;
import org.freshet.formats.internal.cell.Vocabulary;
import org.freshet.formats.internal.series.SeriesLabel;
import org.freshet.formats.record.ReadOptions;
import org.freshet.messages.reading.DischargeUnit;
import org.freshet.statistics.BadInputException;

/** Chooses the columns of a table that hold flow, and labels them. */
final class ValueColumns {
  private ValueColumns() {}

  /**
   * One column, or one for each gauge.
   *
   * @param free the columns that have no other part
   * @param oneOnly whether a gauge column rules out one column a gauge
   */
  static List<Column> choose(List<Column> free, boolean oneOnly, ReadOptions options) {
    String wanted = options.column();
    Optional<Column> named = wanted == null ? Optional.empty() : Column.find(free, wanted);
    if (named.isPresent()) {
      return List.of(named.get());
    }
    List<Column> candidates =
        free.stream()
            .filter(column -> column.isNumeric() || (column.isEmpty() && !column.name().isEmpty()))
            .filter(
                column -> !(column.name().isEmpty() && column.index() == 0 && column.countsRows()))
            .toList();
    List<Column> flows = measuring(candidates, Quantity.DISCHARGE);
    if (!flows.isEmpty()) {
      return amongSeveral(flows, oneOnly);
    }
    List<Column> unstated = measuring(candidates, Quantity.UNSTATED);
    List<Column> generic =
        unstated.stream().filter(column -> Vocabulary.VALUE.covers(column.name())).toList();
    List<Column> levels = measuring(candidates, Quantity.LEVEL);
    if (!generic.isEmpty()
        && generic.size() + extremes(unstated).size() < unstated.size()
        && !oneOnly
        && generic.stream().noneMatch(column -> column.key().matches("value|wert"))) {
      throw several(unstated);
    }
    if (!generic.isEmpty() || (levels.isEmpty() && !unstated.isEmpty())) {
      return amongSeveral(generic.isEmpty() ? unstated : generic, oneOnly);
    }
    if (!levels.isEmpty()) {
      return amongSeveral(levels, oneOnly);
    }
    List<Column> textual = measuring(free, Quantity.DISCHARGE);
    if (!textual.isEmpty()) {
      return amongSeveral(textual, oneOnly);
    }
    throw new BadInputException(
        "no column holds discharge"
            + (free.isEmpty()
                ? ""
                : "; if one of " + Column.titles(free) + " does, name it with --column"));
  }

  private static List<Column> measuring(List<Column> columns, Quantity quantity) {
    return columns.stream()
        .filter(column -> Quantity.named(column.description()) == quantity)
        .toList();
  }

  private static List<Column> extremes(List<Column> columns) {
    return columns.stream().filter(ValueColumns::isExtreme).toList();
  }

  /** A day's minimum or maximum, which Max Creek is not. */
  private static boolean isExtreme(Column column) {
    return Vocabulary.EXTREME.occursIn(column.name())
        && !gaugeIn(column).matches("\\p{Lu}\\p{Ll}+( \\p{Lu}\\p{Ll}+)+");
  }

  private static List<Column> amongSeveral(List<Column> all, boolean oneOnly) {
    List<Column> columns = new ArrayList<>(all);
    if (extremes(all).size() < all.size()) {
      columns.removeAll(extremes(all));
    }
    if (columns.size() > 1
        && columns.stream().filter(column -> !column.isEmpty()).count() == 1
        && columns.stream().anyMatch(column -> gaugeIn(column).isEmpty())) {
      columns.removeIf(Column::isEmpty);
    }
    long gauges =
        columns.stream().map(ValueColumns::gaugeIn).filter(id -> !id.isEmpty()).distinct().count();
    if (columns.size() > 1 && (oneOnly || gauges < columns.size())) {
      throw several(columns);
    }
    return columns;
  }

  private static BadInputException several(List<Column> columns) {
    return new BadInputException(
        "several columns could hold the flow; choose one with --column: " + Column.titles(columns));
  }

  /** What is left of a name that could be a gauge's, once words for flow and units are gone. */
  static String gaugeIn(Column column) {
    if (Quantity.usgsCodeIn(column.name()).isPresent()) {
      return "";
    }
    String name = UnitText.withoutFlow(column.name()).replaceFirst("\\s*[(\\[][^\\d]*[)\\]]$", "");
    Predicate<String> isCommon =
        word ->
            Stream.of(
                        Vocabulary.FLOW,
                        Vocabulary.LEVEL,
                        Vocabulary.VALUE,
                        Vocabulary.MEAN,
                        Vocabulary.EXTREME,
                        Vocabulary.VERSION)
                    .anyMatch(vocabulary -> vocabulary.has(word))
                || word.matches("in|m|cm|ft|water|gage|gauge|river");
    List<String> words = CellText.words(name);
    boolean lettered = words.size() == 1 && words.get(0).matches("[ab123]");
    boolean numbered =
        words.size() > 1
            && words.get(0).matches("gage|gauge|river")
            && words.get(1).matches("[ab123]");
    if (!lettered && !numbered && words.stream().allMatch(isCommon)) {
      return "";
    }
    return name.replaceAll(
        "(?i)^(q|flow|discharge|streamflow)[ _.:-]+|[ _.:-]+(q|flow|discharge|streamflow)$", "");
  }

  /** What a column and the preamble say about its series. */
  static SeriesLabel label(
      Column column, Preamble preamble, boolean oneOfSeveral, boolean chosenByUser) {
    Quantity quantity = Quantity.named(column.description());
    if (quantity == Quantity.UNSTATED) {
      quantity = preamble.quantity();
    }
    if (quantity == Quantity.OTHER && chosenByUser) {
      quantity = Quantity.UNSTATED;
    }
    String unit =
        Quantity.usgsCodeIn(column.name())
            .map(Quantity::usgsUnit)
            .or(() -> UnitText.stated(column.description()))
            .orElse("");
    if (unit.isEmpty()
        || (unit.equals("ml") && preamble.unit().equals(DischargeUnit.MEGALITRES_A_DAY.symbol()))) {
      unit = preamble.unit();
    }
    String own = gaugeIn(column);
    boolean namesGauge =
        oneOfSeveral || (preamble.gauge().isEmpty() && (chosenByUser || own.matches(".*\\d{4}.*")));
    return new SeriesLabel(
        namesGauge ? own : preamble.gauge(), column.title(), quantity, unit, isExtreme(column));
  }
}
