package org.freshet.statistics.copula;

import java.util.List;
import java.util.function.Function;
import org.freshet.statistics.copula.internals.Form;

/** All that the library knows of a family: its mathematics, its parameters and its symmetry. */
record Definition(
    Function<double[], Form> form, Signs signs, boolean hasDensity, List<ParameterRange> ranges) {

  /** The dependence that a family shows unrotated. */
  enum Signs {
    /** Mainly positive, and unlike in its two tails. */
    POSITIVE,
    /** Positive, and alike in its two tails, so that a half turn changes nothing. */
    POSITIVE_SYMMETRIC,
    NEGATIVE,
    /** Either sign, so that no rotation adds anything. */
    BOTH;

    List<Integer> rotationsFor(double tau) {
      return switch (this) {
        case POSITIVE -> tau >= 0 ? List.of(0, 180) : List.of(90, 270);
        case POSITIVE_SYMMETRIC -> List.of(tau >= 0 ? 0 : 90);
        case NEGATIVE -> tau > 0 ? List.of(90, 270) : List.of(0, 180);
        case BOTH -> List.of(0);
      };
    }
  }

  static Definition smooth(Function<double[], Form> form, Signs signs, ParameterRange... ranges) {
    return new Definition(form, signs, true, List.of(ranges));
  }

  /** A family that puts mass on a curve. */
  static Definition singular(Function<double[], Form> form, Signs signs, ParameterRange... ranges) {
    return new Definition(form, signs, false, List.of(ranges));
  }
}
