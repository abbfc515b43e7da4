package org.freshet.messages.settings;

import java.util.List;
import org.freshet.statistics.BadInputException;

/** Which floods of a record make up the series. */
public sealed interface Sampling {
  /** Floods any more frequent are the river's ordinary rises, and no longer extremes. */
  double MAX_FLOODS_A_YEAR = 12;

  /** The flood of each water year's greatest flow. */
  record AnnualPeak() implements Sampling {}

  /** Each water year's flood of greatest volume. */
  record AnnualVolume() implements Sampling {}

  /** The floods over the threshold that yields this many a year. */
  record PerYear(double floods) implements Sampling {}

  /** The floods over this flow, in m³/s. */
  record OverThreshold(double flow) implements Sampling {}

  /** Reads {@code annual}, {@code annual-volume}, {@code pot:4} or {@code threshold:350}. */
  static Sampling parse(String text) {
    if (text.equals("annual")) {
      return new AnnualPeak();
    } else if (text.equals("annual-volume")) {
      return new AnnualVolume();
    } else if (text.startsWith("threshold:")) {
      return new OverThreshold(positiveNumber(text));
    } else if (text.startsWith("pot:")) {
      double floods = positiveNumber(text);
      if (floods > MAX_FLOODS_A_YEAR) {
        throw new BadInputException(
            "sampling: found '"
                + text
                + "', but pot takes at most 12 floods a year; for a flow, write threshold:FLOW");
      }
      return new PerYear(floods);
    }
    throw BadInputException.unknown(
        "sampling",
        text,
        List.of("annual", "annual-volume", "pot:FLOODS_A_YEAR", "threshold:FLOW"));
  }

  private static double positiveNumber(String text) {
    String number = text.substring(text.indexOf(':') + 1);
    if (!number.matches("\\d{0,9}\\.?\\d{1,17}") || Double.parseDouble(number) == 0) {
      throw new BadInputException(
          "sampling: found '" + text + "', expected a number above zero after the colon");
    }
    return Double.parseDouble(number);
  }
}
