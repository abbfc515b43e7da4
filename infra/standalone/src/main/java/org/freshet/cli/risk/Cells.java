package org.freshet.cli.risk;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.freshet.messages.risk.OpenInterval;
import org.freshet.statistics.Figures;
import org.freshet.statistics.Interval;
import org.jspecify.annotations.Nullable;

/** Intervals as table cells, with no more digits than they support. */
final class Cells {
  private static final double LONGEST_PERIOD_SHOWN = 1e6;

  private Cells() {}

  static String level(Interval level) {
    return level(OpenInterval.of(level));
  }

  /** Two digits, and one more for each tenfold by which half the value exceeds the width. */
  static String level(OpenInterval level) {
    Double estimate = level.estimate();
    Double lower = level.lower();
    Double upper = level.upper();
    if (estimate == null || (lower == null && upper == null)) {
      return interval(level, value -> Figures.significant(value, 3));
    }
    double width =
        Objects.requireNonNullElse(upper, estimate) - Objects.requireNonNullElse(lower, estimate);
    double more = Math.ceil(Math.log10(Math.abs(estimate) / 2 / width));
    DoubleFunction<String> format =
        width > 0
            ? value -> Figures.significant(value, 2 + (int) Math.min(4, Math.max(0, more)))
            : Cells::exact;
    if (upper == null) {
      return format.apply(estimate) + " (" + bound(lower, format) + " or more)";
    }
    return lower == null
        ? format.apply(estimate) + " (" + format.apply(upper) + " or less)"
        : interval(level, format);
  }

  /** A design event's values. One that is held while the other varies is marked so. */
  static List<String> event(List<OpenInterval> values) {
    boolean uncertain = values.stream().anyMatch(Cells::hasWidth);
    return values.stream()
        .map(value -> level(value) + (uncertain && !hasWidth(value) ? " (held)" : ""))
        .toList();
  }

  /** A value that has no interval. */
  static String exact(double value) {
    return Figures.significant(value, 5);
  }

  static String period(OpenInterval years) {
    int digits = hasWidth(years) ? 2 : 4;
    return interval(
        years,
        value -> value > LONGEST_PERIOD_SHOWN ? ">1000000" : Figures.significant(value, digits));
  }

  static String probability(Interval probability) {
    return interval(OpenInterval.of(probability), Figures::chance);
  }

  /** A number that the user gave. */
  static String given(double value) {
    return Figures.significant(value, 7);
  }

  /** A column's title. */
  static String title(String variable, String unit) {
    return unit.isEmpty() ? variable : variable + " (" + unit + ")";
  }

  private static String interval(OpenInterval interval, DoubleFunction<String> format) {
    String estimate = bound(interval.estimate(), format);
    String lower = bound(interval.lower(), format);
    String upper = bound(interval.upper(), format);
    if (lower.equals(upper)) {
      return estimate;
    }
    return interval.estimate() == null
        ? estimate + " (at least " + lower + ")"
        : estimate + " (" + lower + " to " + upper + ")";
  }

  private static String bound(@Nullable Double value, DoubleFunction<String> format) {
    return value == null ? OpenInterval.BEYOND_RANGE : format.apply(value);
  }

  private static boolean hasWidth(OpenInterval interval) {
    Double lower = interval.lower();
    Double upper = interval.upper();
    return lower == null || upper == null || lower < upper;
  }
}
