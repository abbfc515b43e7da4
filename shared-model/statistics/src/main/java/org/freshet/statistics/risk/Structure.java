package org.freshet.statistics.risk;

import org.freshet.statistics.BadInputException;

/** How a structure responds to an event of two variables (Volpi and Fiori 2014). */
@FunctionalInterface
public interface Structure {

  /** The load, such as a water level. It must not fall as either variable grows. */
  double response(double first, double second);

  /** The response a·first + b·second. */
  static Structure weightedSum(double a, double b) {
    if (!(a >= 0 && b >= 0 && a + b > 0 && Double.isFinite(a + b))) {
      throw new BadInputException(
          "weights: need two numbers, neither negative and not both 0, but found " + a + ", " + b);
    }
    return (first, second) -> a * first + b * second;
  }
}
