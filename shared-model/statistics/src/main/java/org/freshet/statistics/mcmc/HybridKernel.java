package org.freshet.statistics.mcmc;

import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;

/**
 * MvCAT's hybrid evolution (Sadegh, Ragno and AghaKouchak 2017): a Latin hypercube start, snooker
 * moves, adaptive Metropolis for the first chain and differential evolution for the others.
 *
 * <p>The other points that a move needs come from the chains' past (ter Braak and Vrugt 2008), not
 * from their present states. A few present states would lose a minor mode or freeze its share.
 */
final class HybridKernel implements Kernel {
  private static final int FEWEST_CHAINS = 8;
  private static final double SNOOKER_SHARE = 0.1;

  /** The share of differential moves that go the whole way, and so from mode to mode. */
  private static final double JUMP_SHARE = 0.1;

  /** The weight and length of the round part of an adaptive Metropolis proposal. */
  private static final double ROUND_WEIGHT = 0.05;

  private static final double ROUND_SCALE = 0.1;
  private static final double JITTER = 1e-6;

  private final Noise noise;
  private final int dimension;
  private final List<State> starts;
  private List<State> past;
  private Ellipsoid shape;

  HybridKernel(Target target, Noise noise) {
    this.noise = noise;
    this.dimension = target.dimension();
    this.starts = Modes.bestOfComplexes(target, noise, Math.max(FEWEST_CHAINS, 2 * dimension));
    this.past = starts;
    double[][] axes =
        MatrixUtils.createRealIdentityMatrix(dimension).scalarMultiply(ROUND_SCALE).getData();
    this.shape = Ellipsoid.withAxes(starts.get(0).point(), axes).refitted(starts, 1);
  }

  @Override
  public List<State> starts() {
    return starts;
  }

  @Override
  public State move(int chain, State current) {
    if (noise.chance(SNOOKER_SHARE)) {
      return snooker(current);
    }
    boolean[] subspace = new boolean[dimension];
    int size = chooseSubspace(subspace);
    double[] jump = chain == 0 ? adaptiveJump(size) : differentialJump(size);
    double[] point = current.point().clone();
    for (int i = 0; i < dimension; i++) {
      point[i] += subspace[i] ? jump[i] : 0;
    }
    return current.consider(point, 0, noise.uniform());
  }

  @Override
  public void adapt(List<State> draws) {
    past = draws;
    shape = shape.refitted(draws, 1);
  }

  /** Marks a random set of coordinates, as often as not all of them, and returns its size. */
  private int chooseSubspace(boolean[] subspace) {
    double crossover = Math.min(1, 2 * noise.uniform().nextDouble());
    int certain = noise.uniform().nextInt(dimension);
    int size = 0;
    for (int i = 0; i < dimension; i++) {
      subspace[i] = i == certain || noise.chance(crossover);
      size += subspace[i] ? 1 : 0;
    }
    return size;
  }

  private double[] adaptiveJump(int size) {
    double[] round = noise.normals(dimension);
    for (int i = 0; i < dimension; i++) {
      round[i] *= ROUND_WEIGHT * ROUND_SCALE / Math.sqrt(size);
    }
    double length = (1 - ROUND_WEIGHT) * WALK_SCALE / Math.sqrt(size);
    return shape.step(round, length, noise.normals(dimension));
  }

  private double[] differentialJump(int size) {
    double length = noise.chance(JUMP_SHARE) ? 1 : WALK_SCALE / Math.sqrt(2.0 * size);
    double[] from = pastPoint();
    double[] to = pastPoint();
    double[] jump = noise.normals(dimension);
    for (int i = 0; i < dimension; i++) {
      jump[i] = length * (to[i] - from[i]) + JITTER * jump[i];
    }
    return jump;
  }

  /** Moves along the line through a past point, by the projected difference of two others. */
  private State snooker(State current) {
    RealVector here = new ArrayRealVector(current.point());
    RealVector line = here.subtract(new ArrayRealVector(pastPoint()));
    double squaredLength = line.dotProduct(line);
    if (squaredLength == 0) {
      return current;
    }
    RealVector difference =
        new ArrayRealVector(pastPoint()).subtract(new ArrayRealVector(pastPoint()));
    double stretch =
        noise.uniform().nextDouble(1.2, 2.2) * difference.dotProduct(line) / squaredLength;
    double correction = (dimension - 1) * Math.log(Math.abs(1 + stretch));
    return current.consider(here.combine(1, stretch, line).toArray(), correction, noise.uniform());
  }

  private double[] pastPoint() {
    return past.get(noise.uniform().nextInt(past.size())).point();
  }
}
