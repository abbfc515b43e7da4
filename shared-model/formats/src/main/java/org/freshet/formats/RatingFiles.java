package org.freshet.formats;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.freshet.formats.internal.cell.Quantity;
import org.freshet.formats.internal.cell.UnitText;
import org.freshet.formats.internal.input.Grid;
import org.freshet.formats.internal.input.Input;
import org.freshet.formats.internal.table.NumberTable;
import org.freshet.formats.record.Rating;
import org.freshet.formats.record.ReadOptions;
import org.freshet.messages.reading.DischargeUnit;
import org.freshet.messages.settings.RatingPoint;
import org.freshet.statistics.BadInputException;

/** Reads rating tables. */
public final class RatingFiles {
  private RatingFiles() {}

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
}
