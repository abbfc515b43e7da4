package org.freshet.formats;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.freshet.formats.internal.cell.Quantity;
import org.freshet.formats.internal.cell.UnitText;
import org.freshet.formats.internal.input.Grid;
import org.freshet.formats.internal.input.Input;
import org.freshet.formats.internal.table.NumberTable;
import org.freshet.messages.reading.DischargeUnit;
import org.freshet.messages.settings.RatingPoint;
import org.freshet.statistics.BadInputException;

/**
 * A gauge's rating table, which turns water level into discharge. It is linear between its points.
 * Beyond them its first or last segment is extended, though never below zero flow.
 */
public final class Rating {
  private final double[] levels;
  private final double[] discharges;
  private final OptionalDouble metresPerUnit;

  private Rating(List<RatingPoint> points, OptionalDouble metresPerUnit) {
    RatingPoint.checkTable(points);
    levels = points.stream().mapToDouble(RatingPoint::level).toArray();
    discharges = points.stream().mapToDouble(RatingPoint::discharge).toArray();
    this.metresPerUnit = metresPerUnit;
  }

  /** The rating with these rising levels in metres and discharges in m³/s. */
  public static Rating of(List<RatingPoint> points) {
    return new Rating(points, OptionalDouble.of(1));
  }

  /**
   * Reads a table of level and discharge, with their units in the header, or a USGS rating file.
   * Discharge without a unit is refused, since nothing downstream could notice a wrong guess.
   */
  public static Rating read(Path file) {
    return Input.read(
        file, input -> of(NumberTable.read(Grid.of(input, null), ReadOptions.DEFAULTS)));
  }

  private static Rating of(NumberTable.Result table) {
    List<String> names = table.headings().stream().map(NumberTable.Heading::description).toList();
    if (names.contains("INDEP") && names.contains("DEP")) {
      return of(
          table,
          names.indexOf("INDEP"),
          names.indexOf("DEP"),
          DischargeUnit.CUBIC_FEET_A_SECOND,
          UnitText.metres("ft"));
    }
    int[] flows =
        IntStream.range(0, names.size())
            .filter(i -> UnitText.flows(names.get(i)).size() == 1)
            .toArray();
    int[] levels =
        IntStream.range(0, names.size())
            .filter(
                i ->
                    Quantity.named(names.get(i)) == Quantity.LEVEL
                        || (names.size() == 2 && flows.length == 1 && i != flows[0]))
            .toArray();
    if (flows.length != 1 || levels.length != 1) {
      throw new BadInputException(
          "a rating needs one column of level and one of discharge with its unit, under a header like 'level (m),discharge (m3/s)'");
    }
    return of(
        table,
        levels[0],
        flows[0],
        UnitText.flows(names.get(flows[0])).get(0),
        UnitText.metres(names.get(levels[0])));
  }

  private static Rating of(
      NumberTable.Result table, int level, int flow, DischargeUnit unit, OptionalDouble metres) {
    double[] levels = table.column(level);
    double[] flows = table.column(flow);
    return new Rating(
        IntStream.range(0, levels.length)
            .filter(i -> !Double.isNaN(levels[i]) && !Double.isNaN(flows[i]))
            .mapToObj(i -> new RatingPoint(levels[i], unit.toCubicMetresASecond(flows[i])))
            .sorted(Comparator.comparingDouble(RatingPoint::level))
            .toList(),
        metres);
  }

  /** The table as a gauge's settings hold it, in metres. Refuses one without a unit of level. */
  public List<RatingPoint> points() {
    double metres =
        metresPerUnit.orElseThrow(
            () ->
                new BadInputException(
                    "the rating states no unit of level; add it to the header, like 'level (m)'"));
    return IntStream.range(0, levels.length)
        .mapToObj(i -> new RatingPoint(levels[i] * metres, discharges[i]))
        .toList();
  }

  /** The metres in the unit of this rating's levels, if it states one. */
  public OptionalDouble metresPerUnit() {
    return metresPerUnit;
  }

  /** The discharge in m³/s at a level in this rating's unit. */
  public double discharge(double level) {
    int found = Arrays.binarySearch(levels, level);
    if (found >= 0) {
      return discharges[found];
    }
    int upper = Math.max(1, Math.min(levels.length - 1, -found - 1));
    double slope =
        (discharges[upper] - discharges[upper - 1]) / (levels[upper] - levels[upper - 1]);
    return Math.max(0, discharges[upper - 1] + slope * (level - levels[upper - 1]));
  }

  /** Whether the level is above the table, by more than a change of unit could round it. */
  public boolean isAbove(double level) {
    return level > levels[levels.length - 1] + 1e-9;
  }

  /** Whether the level is below a table that does not reach down to zero flow. */
  public boolean isBelow(double level) {
    return level < levels[0] - 1e-9 && discharges[0] > 0;
  }
}
