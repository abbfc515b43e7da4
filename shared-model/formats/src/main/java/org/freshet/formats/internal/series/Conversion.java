package org.freshet.formats.internal.series;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.freshet.formats.internal.cell.CellText;
import org.freshet.formats.internal.cell.Quantity;
import org.freshet.formats.internal.cell.UnitText;
import org.freshet.formats.record.Rating;
import org.freshet.formats.record.ReadOptions;
import org.freshet.messages.reading.DischargeUnit;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Figures;
import org.jspecify.annotations.Nullable;

/** Turns a series' values into m³/s, by their unit or by a rating. */
final class Conversion {
  private Conversion() {}

  /** Converts in place, and says from what. */
  static String apply(
      SeriesLabel label, ReadingColumns readings, ReadOptions options, Findings findings) {
    Rating rating = options.rating();
    boolean level =
        label.quantity() == Quantity.LEVEL
            || (label.quantity() == Quantity.UNSTATED && options.unit() == null);
    String source;
    if (rating != null && level) {
      source = rate(label, readings, rating, findings);
    } else {
      if (rating != null) {
        findings.note("the rating was not used, since the file holds discharge");
      }
      DischargeUnit unit = unit(label, options.unit(), findings);
      readings.convert(unit::toCubicMetresASecond);
      source =
          unit.symbol() + (options.unit() == null && label.unit().isEmpty() ? ", assumed" : "");
    }
    refuseAbsurd(readings);
    return source;
  }

  /** A reading refuses what no river carries. It must do so now, not when the list is next read. */
  private static void refuseAbsurd(ReadingColumns readings) {
    try {
      readings.forEach(reading -> {});
    } catch (BadInputException e) {
      throw new BadInputException(
          e.getMessage() + "; if the file's number stands for no value, name it with --missing", e);
    }
  }

  private static DischargeUnit unit(
      SeriesLabel label, @Nullable DischargeUnit given, Findings findings) {
    List<DischargeUnit> stated = UnitText.flows(label.unit());
    if (given != null) {
      if (!label.unit().isEmpty() && !stated.contains(given)) {
        findings.warn(
            "the file gives its unit as "
                + CellText.quote(label.unit())
                + ", but --unit "
                + given.symbol()
                + " was used");
      }
      return given;
    }
    if (label.unit().isEmpty()) {
      findings.warn("the file states no unit, so m³/s was assumed; if that is wrong, use --unit");
      return DischargeUnit.CUBIC_METRES_A_SECOND;
    }
    if (stated.size() != 1) {
      throw new BadInputException(
          "the unit "
              + CellText.quote(label.unit())
              + " is not one of m3/s, l/s, cfs, kcfs and ML/day; if the values are in one of them,"
              + " say which with --unit");
    }
    return stated.get(0);
  }

  private static String rate(
      SeriesLabel label, ReadingColumns readings, Rating rating, Findings findings) {
    OptionalDouble ofFile = UnitText.metres(label.unit());
    OptionalDouble ofRating = rating.metresPerUnit();
    if (label.quantity() == Quantity.UNSTATED) {
      findings.warn(
          "the file does not say what it measures; since there is a rating, it was taken for level");
    }
    if (ofFile.isEmpty() || ofRating.isEmpty()) {
      findings.warn(
          "the "
              + (ofFile.isEmpty() ? "file" : "rating")
              + " states no unit of level, so the two were assumed to use the same");
    } else {
      readings.convert(level -> level * (ofFile.getAsDouble() / ofRating.getAsDouble()));
    }
    flag(readings, i -> rating.isAbove(readings.valueAt(i)), "above the top", findings);
    flag(readings, i -> rating.isBelow(readings.valueAt(i)), "below the foot", findings);
    readings.convert(rating::discharge);
    return "level" + (label.unit().isEmpty() ? "" : " in " + label.unit()) + ", through the rating";
  }

  private static void flag(
      ReadingColumns readings, IntPredicate outside, String where, Findings findings) {
    IntSummaryStatistics found =
        IntStream.range(0, readings.size()).filter(outside).summaryStatistics();
    if (found.getCount() > 0) {
      findings.warn(
          "the rating was extrapolated for "
              + Figures.count(found.getCount(), "level")
              + " "
              + where
              + " of its table, first at "
              + readings.timeAt(found.getMin())
              + " and last at "
              + readings.timeAt(found.getMax()));
    }
  }
}
