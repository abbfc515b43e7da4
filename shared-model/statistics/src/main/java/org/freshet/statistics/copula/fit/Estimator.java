package org.freshet.statistics.copula.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.copula.ContinuousCopula;
import org.freshet.statistics.copula.Copula;
import org.freshet.statistics.copula.CopulaFamily;
import org.jspecify.annotations.Nullable;

/** One method applied to one family and rotation. It is used by one thread at a time. */
final class Estimator {
  private static final int SURVEY_POINTS_PER_PARAMETER = 24;
  private static final int CLIMBS_PER_PARAMETER = 2;
  private static final int LOCAL_STARTS = 30;

  /** Local searches that end this near in log-likelihood have found one maximum. */
  private static final double SAME_HEIGHT = 1e-3;

  private final CopulaMethod method;
  private final SearchSpace space;
  private final TauInversion inversion;

  /** The copula found, with the local search that the residual method reports beside it. */
  record Estimate(Copula copula, double logLikelihood, @Nullable LocalSearch local) {}

  Estimator(CopulaMethod method, CopulaFamily family, int rotation) {
    if (!family.hasDensity() && method != CopulaMethod.RESIDUAL) {
      throw new BadInputException(
          "it puts mass on a curve and has no density: only the residual method fits it");
    }
    this.method = method;
    this.space = new SearchSpace(family, rotation);
    this.inversion = new TauInversion(space);
  }

  /** The residual likelihood under that method, and otherwise the pseudo-likelihood. */
  double logLikelihood(Copula copula, RankedPairs pairs) {
    return method != CopulaMethod.RESIDUAL && copula instanceof ContinuousCopula continuous
        ? continuous.logLikelihood(pairs.pseudoObservations())
        : pairs.residualLogLikelihood(copula);
  }

  /** The estimate, or a refusal with the reason that there is none. */
  Estimate estimate(RankedPairs pairs, long seed) {
    Estimate estimate =
        switch (method) {
          case LIKELIHOOD -> at(globalSearch(pairs), null);
          case RESIDUAL -> leastSquares(pairs, seed);
          case TAU -> {
            Copula copula = inversion.exact(pairs.pseudoObservations());
            yield new Estimate(copula, logLikelihood(copula, pairs), null);
          }
        };
    if (!Double.isFinite(estimate.logLikelihood())) {
      throw new BadInputException("its estimate gives some of the pairs no probability");
    }
    return estimate;
  }

  /** The estimate from a sample that was drawn from {@code source}. */
  Copula reestimate(Copula source, RankedPairs pairs) {
    return switch (method) {
      case LIKELIHOOD -> CopulaFit.refit(source, pairs.pseudoObservations()).copula();
      case RESIDUAL -> space.copula(persist(space.pointOf(source.parameters()), pairs).point());
      case TAU -> inversion.nearest(pairs.pseudoObservations());
    };
  }

  private Estimate at(Summit summit, @Nullable LocalSearch local) {
    return new Estimate(space.copula(summit.point()), summit.height(), local);
  }

  private ToDoubleFunction<double[]> objective(RankedPairs pairs) {
    return point -> logLikelihood(space.copula(point), pairs);
  }

  private Summit climb(double[] start, RankedPairs pairs) {
    return NewtonClimb.from(start, objective(pairs), space);
  }

  private Summit persist(double[] start, RankedPairs pairs) {
    return NewtonClimb.persisting(start, objective(pairs), space, pairs.pseudoObservations());
  }

  /** Climbs from the sample's tau and from the best points of a survey of the whole box. */
  private Summit globalSearch(RankedPairs pairs) {
    Summit best = persist(space.startFor(pairs.pseudoObservations().kendallTau()), pairs);
    if (space.size() == 0) {
      return best;
    }
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(space.size());
    List<Summit> survey = new ArrayList<>();
    for (int i = 0; i < SURVEY_POINTS_PER_PARAMETER * space.size(); i++) {
      double[] point = space.atShares(sobol.nextVector());
      survey.add(new Summit(point, objective(pairs).applyAsDouble(point)));
    }
    survey.sort(Comparator.comparingDouble(Summit::height).reversed());
    for (Summit start : survey.subList(0, CLIMBS_PER_PARAMETER * space.size())) {
      best = best.orHigher(climb(start.point(), pairs));
    }
    return best;
  }

  private Estimate leastSquares(RankedPairs pairs, long seed) {
    Summit global = globalSearch(pairs);
    if (space.size() == 0) {
      return at(global, null);
    }
    UniformRandomProvider random = Seeds.generator(seed);
    List<Summit> ends = new ArrayList<>();
    for (int i = 0; i < LOCAL_STARTS; i++) {
      ends.add(climb(space.atShares(random.doubles(space.size()).toArray()), pairs));
    }
    Summit local = ends.stream().reduce(Summit::orHigher).orElseThrow();
    Summit best = NewtonClimb.polished(global.orHigher(local), objective(pairs), space);
    int arrived =
        (int) ends.stream().filter(end -> end.height() > best.height() - SAME_HEIGHT).count();
    Copula found = space.copula(local.point());
    return at(
        best,
        new LocalSearch(found, Math.sqrt(pairs.meanSquareResidual(found)), LOCAL_STARTS, arrived));
  }
}
