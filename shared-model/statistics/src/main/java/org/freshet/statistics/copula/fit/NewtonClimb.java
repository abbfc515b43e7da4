package org.freshet.statistics.copula.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.freshet.statistics.copula.PairSample;
import org.freshet.statistics.numeric.Maximiser;
import org.freshet.statistics.numeric.Maximum;

/**
 * Newton's method with finite differences, inside a box. A smooth log-likelihood of one to three
 * parameters takes it a few dozen evaluations where a simplex takes hundreds, and vines and
 * bootstraps make thousands of such fits. Where it stalls, the simplex takes over.
 */
final class NewtonClimb {
  private static final double DIFFERENCE = 1e-4;
  private static final double LONGEST_STEP = 1;
  private static final int MOST_STEPS = 40;
  private static final int MOST_HALVINGS = 12;

  /** A full step that gains less than this leaves about its square to gain. */
  private static final double LAST_GAIN = 1e-4;

  /** Derivatives below this mean that a parameter has no effect. */
  private static final double FLAT = 0.01;

  private final ToDoubleFunction<double[]> objective;
  private final SearchSpace space;
  private final double[] lower;
  private final double[] upper;
  private final double[] gradient;
  private final double[][] hessian;
  private double[] point;
  private double height;

  private NewtonClimb(double[] start, ToDoubleFunction<double[]> objective, SearchSpace space) {
    this.objective = objective;
    this.space = space;
    lower = space.lower();
    upper = space.upper();
    gradient = new double[start.length];
    hessian = new double[start.length][start.length];
    point = start.clone();
    height = objective.applyAsDouble(point);
  }

  /** The local maximum above a start. A start of no finite height is returned as it is. */
  static Summit from(double[] start, ToDoubleFunction<double[]> objective, SearchSpace space) {
    return new NewtonClimb(start, objective, space).summit();
  }

  /**
   * As {@link #from}, but a climb that ends where a parameter has no effect, as Galambos's has none
   * near 0, or where some pair has no mass, is tried again from copulas with the sample's tau.
   */
  static Summit persisting(
      double[] start, ToDoubleFunction<double[]> objective, SearchSpace space, PairSample sample) {
    NewtonClimb climb = new NewtonClimb(start, objective, space);
    Summit best = climb.summit();
    if (IntStream.range(0, start.length).anyMatch(climb::flat)) {
      double[] tried = start;
      for (double[] other :
          List.of(space.startFor(sample.kendallTau()), space.edgeStartFor(sample.kendallTau()))) {
        best = Arrays.equals(other, tried) ? best : best.orHigher(from(other, objective, space));
        tried = other;
      }
    }
    // Near independence there is mass everywhere.
    return Double.isFinite(best.height()) ? best : from(space.startFor(0), objective, space);
  }

  private boolean flat(int i) {
    return Math.abs(gradient[i]) + Math.abs(hessian[i][i]) < FLAT;
  }

  private Summit summit() {
    boolean done = point.length == 0 || !Double.isFinite(height) || converges();
    Summit reached = new Summit(point, height);
    return done ? reached : polished(reached, objective, space);
  }

  /** The better of a summit and a derivative-free search from it, which kinks do not stop. */
  static Summit polished(Summit summit, ToDoubleFunction<double[]> objective, SearchSpace space) {
    Maximum maximum = Maximiser.inBox(objective, summit.point(), space.lower(), space.upper());
    return summit.orHigher(new Summit(maximum.point(), maximum.value()));
  }

  private boolean converges() {
    for (int i = 0; i < MOST_STEPS && differentiate(); i++) {
      double[] step = step();
      double promised = new ArrayRealVector(step).dotProduct(new ArrayRealVector(gradient)) / 2;
      if (promised < LAST_GAIN * LAST_GAIN) {
        return true;
      }
      double share = advance(step);
      if (share == 0 || (share == 1 && promised < LAST_GAIN)) {
        return promised < LAST_GAIN;
      }
    }
    return false;
  }

  /** Fills the derivatives, changing the last coordinate least often: t's scores depend on it. */
  private boolean differentiate() {
    double[] near = new double[point.length];
    double[] rise = new double[point.length];
    double total = 0;
    for (int i = 0; i < point.length; i++) {
      near[i] = point[i] + DIFFERENCE <= upper[i] ? DIFFERENCE : -DIFFERENCE;
      boolean central = near[i] > 0 && point[i] - DIFFERENCE >= lower[i];
      double far = central ? -near[i] : 2 * near[i];
      double farSlope = riseAt(i, far, i, 0) / far;
      rise[i] = riseAt(i, near[i], i, 0);
      hessian[i][i] = 2 * (rise[i] / near[i] - farSlope) / (near[i] - far);
      gradient[i] = rise[i] / near[i] - hessian[i][i] * near[i] / 2;
      total += hessian[i][i];
      for (int j = 0; j < i; j++) {
        hessian[i][j] = (riseAt(i, near[i], j, near[j]) - rise[i] - rise[j]) / (near[i] * near[j]);
        hessian[j][i] = hessian[i][j];
        total += hessian[i][j];
      }
    }
    return Double.isFinite(total);
  }

  private double riseAt(int i, double first, int j, double second) {
    double[] moved = point.clone();
    moved[i] += first;
    moved[j] += second;
    return objective.applyAsDouble(moved) - height;
  }

  /** Newton's step in the coordinates that no bound holds back. */
  private double[] step() {
    int[] free = IntStream.range(0, point.length).filter(i -> !blocked(i, gradient[i])).toArray();
    while (true) {
      double[] step = stepIn(free);
      int[] moving = Arrays.stream(free).filter(i -> !blocked(i, step[i])).toArray();
      if (moving.length == free.length) {
        return step;
      }
      free = moving;
    }
  }

  private boolean blocked(int i, double direction) {
    return direction < 0 ? point[i] <= lower[i] : point[i] >= upper[i];
  }

  /** Curvatures are taken by their size, so that the step climbs even from a hollow. */
  private double[] stepIn(int[] free) {
    double[] step = new double[point.length];
    if (free.length == 0) {
      return step;
    }
    EigenDecomposition axes =
        new EigenDecomposition(new Array2DRowRealMatrix(hessian).getSubMatrix(free, free));
    RealVector slope =
        new ArrayRealVector(Arrays.stream(free).mapToDouble(i -> gradient[i]).toArray());
    for (int k = 0; k < free.length; k++) {
      RealVector axis = axes.getEigenvector(k);
      double along = axis.dotProduct(slope);
      double curvature =
          Math.max(Math.abs(axes.getRealEigenvalue(k)), Math.abs(along) / LONGEST_STEP);
      for (int j = 0; j < free.length && along != 0; j++) {
        step[free[j]] += axis.getEntry(j) * along / curvature;
      }
    }
    return step;
  }

  /** Takes the largest share of the step that stays in the box and climbs; 0 if none does. */
  private double advance(double[] step) {
    double share = 1;
    for (int i = 0; i < step.length; i++) {
      double room = (step[i] > 0 ? upper[i] : lower[i]) - point[i];
      // A hair too far, so that rounding cannot leave the point just short of the face.
      share = step[i] == 0 ? share : Math.min(share, room / step[i] + 1e-9);
    }
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      double[] next = new double[point.length];
      for (int i = 0; i < next.length; i++) {
        next[i] = Math.min(Math.max(point[i] + share * step[i], lower[i]), upper[i]);
      }
      double reached = objective.applyAsDouble(next);
      if (reached > height) {
        point = next;
        height = reached;
        return share;
      }
      share /= 2;
    }
    return 0;
  }
}
