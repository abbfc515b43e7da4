package org.freshet.messages.settings;

import java.util.List;
import org.freshet.statistics.BadInputException;

/**
 * A point of a gauge's rating table.
 *
 * @param level in metres above the gauge's datum
 * @param discharge in m³/s
 */
public record RatingPoint(double level, double discharge) {
  public RatingPoint {
    if (!Double.isFinite(level) || !Double.isFinite(discharge) || discharge < 0) {
      throw new BadInputException(
          "rating: found a discharge of "
              + discharge
              + " at level "
              + level
              + ", expected 0 or more");
    }
  }

  /** Refuses a table unless it has two points or more, rising levels and no falling discharge. */
  public static void checkTable(List<RatingPoint> table) {
    if (table.size() < 2) {
      throw new BadInputException("rating: it needs two points or more");
    }
    for (int i = 1; i < table.size(); i++) {
      RatingPoint point = table.get(i);
      RatingPoint before = table.get(i - 1);
      if (point.level <= before.level || point.discharge < before.discharge) {
        throw new BadInputException(
            "rating: levels must rise and discharge may not fall, unlike at level " + point.level);
      }
    }
  }
}
