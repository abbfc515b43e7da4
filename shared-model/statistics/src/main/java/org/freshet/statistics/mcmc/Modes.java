package org.freshet.statistics.mcmc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.freshet.statistics.BadInputException;

/** Finds a target's modes, and from them the starting points and the first proposal of a run. */
final class Modes {
  private static final int SEARCHES = 8;
  private static final int POINTS_PER_SEARCH = 10;

  /** Tops within this squared distance, in standard deviations, belong to one mode. */
  private static final double SAME_MODE = 1;

  /** A mode with less than e^-12 of the mass of the greatest is left out. */
  private static final double NEGLIGIBLE_LOG_MASS = 12;

  private final Target target;
  private final List<Climb> climbs = new ArrayList<>();
  private final StudentMixture approximation;

  Modes(Target target, Noise noise) {
    this.target = target;
    List<State> starts = new ArrayList<>(possibleGuesses(target));
    if (target.needsSearch() || starts.isEmpty()) {
      starts.addAll(bestOfComplexes(target, noise, SEARCHES));
    }
    for (State start : starts) {
      Climb climb = new Climb(target, start);
      double[] top = climb.top().point();
      if (climbs.stream().allMatch(known -> known.shape().squaredDistance(top) > SAME_MODE)) {
        climbs.add(climb);
      }
    }
    climbs.sort(Comparator.comparingDouble(Modes::logMass).reversed());
    double greatest = logMass(climbs.get(0));
    climbs.removeIf(climb -> logMass(climb) < greatest - NEGLIGIBLE_LOG_MASS);
    this.approximation =
        new StudentMixture(
            climbs.stream().map(Climb::shape).toList(),
            climbs.stream().mapToDouble(climb -> Math.exp(logMass(climb) - greatest)).toArray());
  }

  /**
   * Deals a Latin hypercube sample into complexes and takes the best point of each (Sadegh et al.
   * 2017). A complex that missed the mass altogether takes the best point known.
   */
  static List<State> bestOfComplexes(Target target, Noise noise, int count) {
    int size = POINTS_PER_SEARCH * target.dimension();
    List<State> sample = noise.latinHypercube(target, count * size);
    sample.addAll(possibleGuesses(target));
    State fallback = best(sample);
    if (!fallback.isPossible()) {
      throw new BadInputException("the data are impossible under every parameter value tried");
    }
    List<State> starts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      State best = best(sample.subList(i * size, (i + 1) * size));
      starts.add(best.isPossible() ? best : fallback);
    }
    return starts;
  }

  /** Laplace's approximation at each mode, with heavier tails. */
  StudentMixture approximation() {
    return approximation;
  }

  /** Draws from the approximation: more dispersed than the target, as R-hat assumes. */
  List<State> starts(int count, Noise noise) {
    List<State> starts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      State start = new State(target, approximation.draw(noise));
      starts.add(start.isPossible() ? start : climbs.get(0).top());
    }
    return starts;
  }

  private static List<State> possibleGuesses(Target target) {
    return target.guesses().stream()
        .map(guess -> new State(target, guess))
        .filter(State::isPossible)
        .toList();
  }

  private static State best(List<State> states) {
    return states.stream().max(Comparator.comparingDouble(State::logDensity)).orElseThrow();
  }

  private static double logMass(Climb climb) {
    return climb.top().logDensity() + climb.shape().logVolume();
  }
}
