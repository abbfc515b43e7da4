package org.freshet.statistics.copula.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.freshet.statistics.copula.ContinuousCopula;
import org.freshet.statistics.copula.Copula;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.copula.ParameterRange;

/**
 * One family and rotation as a box of points to search. Each parameter is stretched so that equal
 * steps change the copula about equally.
 */
final class SearchSpace {
  /** Where a t copula starts: between heavy tails and the Gaussian. */
  private static final double START_FREEDOM = 8;

  private final CopulaFamily family;
  private final int rotation;
  private final List<ParameterRange> ranges;
  private final Scale[] scales;
  private final double[] lower;
  private final double[] upper;

  private enum Scale {
    /** For a correlation. */
    FISHER,
    /** For a positive parameter that spans orders of magnitude. */
    LOG,
    /** Linear near 0 and logarithmic far from it. */
    ASINH;

    static Scale of(ParameterRange range) {
      if (range.least() > -1 && range.greatest() < 1 && range.lower() == -range.upper()) {
        return FISHER;
      }
      return range.lower() > 0 && range.upper() > 20 ? LOG : ASINH;
    }

    double stretch(double value) {
      return switch (this) {
        case FISHER -> FastMath.atanh(value);
        case LOG -> Math.log(value);
        case ASINH -> FastMath.asinh(value);
      };
    }

    double restore(double x) {
      return switch (this) {
        case FISHER -> Math.tanh(x);
        case LOG -> Math.exp(x);
        case ASINH -> Math.sinh(x);
      };
    }
  }

  SearchSpace(CopulaFamily family, int rotation) {
    this.family = family;
    this.rotation = rotation;
    this.ranges = family.ranges();
    this.scales = ranges.stream().map(Scale::of).toArray(Scale[]::new);
    this.lower = pointOf(ranges.stream().mapToDouble(ParameterRange::lower).toArray());
    this.upper = pointOf(ranges.stream().mapToDouble(ParameterRange::upper).toArray());
  }

  CopulaFamily family() {
    return family;
  }

  /** The point that lies these shares of the way along each side. */
  double[] atShares(double[] shares) {
    double[] point = new double[size()];
    Arrays.setAll(point, i -> lower[i] + shares[i] * (upper[i] - lower[i]));
    return point;
  }

  int size() {
    return scales.length;
  }

  double[] lower() {
    return lower.clone();
  }

  double[] upper() {
    return upper.clone();
  }

  /** The nearest point of the box. */
  double[] pointOf(double[] parameters) {
    double[] point = new double[size()];
    Arrays.setAll(point, i -> scales[i].stretch(clamp(i, parameters[i])));
    return point;
  }

  /** The parameters at a point. A face of the box gives its bound exactly. */
  double[] parametersAt(double[] point) {
    double[] parameters = new double[size()];
    for (int i = 0; i < parameters.length; i++) {
      if (point[i] <= lower[i]) {
        parameters[i] = ranges.get(i).lower();
      } else {
        parameters[i] =
            point[i] >= upper[i] ? ranges.get(i).upper() : clamp(i, scales[i].restore(point[i]));
      }
    }
    return parameters;
  }

  private double clamp(int index, double value) {
    return Math.min(Math.max(value, ranges.get(index).lower()), ranges.get(index).upper());
  }

  Copula copula(double[] point) {
    return family.rotated(rotation, parametersAt(point));
  }

  ContinuousCopula continuous(double[] point) {
    return family.continuous(rotation, parametersAt(point));
  }

  /**
   * A point on the box's diagonal with about this tau. It matches Blomqvist's beta, 4 C(1/2, 1/2) -
   * 1, which is near tau and costs one evaluation.
   */
  double[] startFor(double tau) {
    return matching(tau, this::onDiagonal);
  }

  /** The same on the edge where only the last parameter leaves its lower bound. */
  double[] edgeStartFor(double tau) {
    return matching(
        tau,
        share -> {
          double[] shares = new double[size()];
          shares[size() - 1] = share;
          return atShares(shares);
        });
  }

  private double[] matching(double tau, DoubleFunction<double[]> path) {
    boolean rising = beta(path.apply(1)) >= beta(path.apply(0));
    double low = 0;
    double high = 1;
    for (int i = 0; i < 8; i++) {
      double middle = (low + high) / 2;
      if ((beta(path.apply(middle)) < tau) == rising) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return path.apply(rising ? high : low);
  }

  private double beta(double[] point) {
    return 4 * copula(point).cdf(0.5, 0.5) - 1;
  }

  private double[] onDiagonal(double share) {
    double[] shares = new double[size()];
    Arrays.fill(shares, share);
    double[] point = atShares(shares);
    if (family == CopulaFamily.T) {
      point[1] = scales[1].stretch(START_FREEDOM);
    }
    return point;
  }
}
