package org.freshet.statistics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers for people to read, the same in every locale. */
public final class Figures {
  /** The least chance that is worth a figure. */
  public static final double LEAST_CHANCE = 1e-5;

  /** A spread that needs more is rounding error. */
  private static final int MOST_DIGITS = 12;

  private Figures() {}

  /** To this many significant digits, with an exponent only when very small or large. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    double size = Math.abs(value);
    if (size != 0 && (size < 1e-4 || size >= 1e9)) {
      return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
    }
    return BigDecimal.valueOf(value)
        .round(new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
  }

  /**
   * To at least this many significant digits, and enough to show two digits of a spread. So water
   * levels from 1203.2 to 1204.1 do not all read as 1200.
   */
  public static String significant(double value, int digits, double spread) {
    double needed = 2 + Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(spread));
    boolean more = needed > digits && needed <= MOST_DIGITS;
    return significant(value, more ? (int) needed : digits);
  }

  /** With exactly this many decimals. */
  public static String fixed(double value, int decimals) {
    String text = String.format(Locale.ROOT, "%." + decimals + "f", value);
    return text.matches("-[0.]+") ? text.substring(1) : text;
  }

  /** A probability as a percentage to two digits, never rounded up to a certainty. */
  public static String percent(double probability) {
    return probability >= 0.995 && probability < 1
        ? ">99%"
        : significant(100 * probability, 2) + "%";
  }

  /** A model's chance of failure, which is never certain and is not known below the least. */
  public static String chance(double probability) {
    return probability < LEAST_CHANCE ? "<0.001%" : percent(Math.min(probability, 0.999));
  }

  /** A count with its noun: "1 row", "2,000 rows". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
