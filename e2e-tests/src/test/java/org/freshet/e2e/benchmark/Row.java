package org.freshet.e2e.benchmark;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** One line of the benchmark table. */
public record Row(String work, String target, String measured, String verdict) {
  static final String HEADER = "| work | target | measured | |\n|---|---|---|---|";

  /** A figure that must not pass a limit, such as {@code atMost("a fit", 2, 0.9, "s")}. */
  public static Row atMost(String work, double limit, double value, String unit) {
    return judged(work, figure(limit, unit) + " or less", figure(value, unit), value <= limit);
  }

  /** A figure that must reach a limit. */
  public static Row atLeast(String work, double limit, double value, String unit) {
    return judged(work, figure(limit, unit) + " or more", figure(value, unit), value >= limit);
  }

  /** A target in words. */
  public static Row judged(String work, String target, String measured, boolean met) {
    return new Row(work, target, measured, met ? "met" : "**MISS**");
  }

  /** A figure that has no target. */
  public static Row plain(String work, double value, String unit) {
    return new Row(work, "", figure(value, unit), "");
  }

  public static Row skipped(String work, String reason) {
    return new Row(work, "", reason, "skipped");
  }

  /** The same row with a remark after its figure. */
  public Row noting(String remark) {
    return new Row(work, target, measured + " (" + remark + ")", verdict);
  }

  /** Three significant digits and the unit. */
  public static String figure(double value, String unit) {
    DecimalFormat format =
        new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.ROOT));
    return (format.format(BigDecimal.valueOf(value).round(new MathContext(3))) + " " + unit)
        .strip();
  }

  String markdown() {
    return "| " + String.join(" | ", work, target, measured, verdict) + " |";
  }
}
