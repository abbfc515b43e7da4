package org.freshet.formats.record;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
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

  /** A rating whose levels are in a unit of so many metres, or in one that is not known. */
  public Rating(List<RatingPoint> points, OptionalDouble metresPerUnit) {
    RatingPoint.checkTable(points);
    levels = points.stream().mapToDouble(RatingPoint::level).toArray();
    discharges = points.stream().mapToDouble(RatingPoint::discharge).toArray();
    this.metresPerUnit = metresPerUnit;
  }

  /** The rating with these rising levels in metres and discharges in m³/s. */
  public static Rating of(List<RatingPoint> points) {
    return new Rating(points, OptionalDouble.of(1));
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
