package org.freshet.statistics.margin.fit;

import java.util.Optional;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.margin.Margin;
import org.freshet.statistics.margin.MarginFamily;
import org.jspecify.annotations.Nullable;

/** Fits one family to samples. It is immutable, and a fit depends on the values alone. */
public final class MarginEstimator {
  private static final double SHRINK = 0.9;
  private static final int MAX_SHRINKS = 400;

  private final MarginFamily family;
  private final @Nullable Double fixedLocation;
  private final Estimators estimators;

  private MarginEstimator(MarginFamily family, @Nullable Double fixedLocation) {
    this.family = family;
    this.fixedLocation = fixedLocation;
    this.estimators =
        fixedLocation == null ? Estimators.of(family) : Estimators.from(family, fixedLocation);
  }

  /** The estimator of all of a family's parameters. */
  public static MarginEstimator of(MarginFamily family) {
    return new MarginEstimator(family, null);
  }

  /**
   * The estimator for values that were chosen for passing a threshold, if there is one. The GPD and
   * the Weibull distribution begin at their location, so theirs is fixed there.
   */
  public static MarginEstimator overThreshold(MarginFamily family, @Nullable Double threshold) {
    return new MarginEstimator(family, beginsAtLocation(family) ? threshold : null);
  }

  public MarginFamily family() {
    return family;
  }

  /** The value at which the first parameter is held, or null if it is estimated. */
  public @Nullable Double fixedLocation() {
    return fixedLocation;
  }

  /**
   * The fit by a method. Where the likelihood has no regular maximum, it is by L-moments and says
   * so.
   *
   * @throws BadInputException with the reason, if the family cannot fit these values
   */
  public MarginFit fit(FitMethod method, double[] values) {
    return fit(method, Sample.of(values));
  }

  MarginFit fit(FitMethod method, Sample sample) {
    if (fixedLocation != null && sample.min() < fixedLocation) {
      throw new BadInputException(
          "the value " + sample.min() + " is below the threshold " + fixedLocation);
    }
    Optional<double[]> maximum =
        method == FitMethod.MLE ? estimators.likelihood().apply(sample) : Optional.empty();
    double[] parameters = maximum.orElseGet(() -> estimators.lMoments().apply(sample));
    if (!family.allows(parameters)) {
      throw new BadInputException("the values are too close together or too far apart for it");
    }
    FitMethod used = maximum.isPresent() ? FitMethod.MLE : FitMethod.LMOMENTS;
    return new MarginFit(this, sample, family.of(parameters), method, used);
  }

  /**
   * A distribution from which a sampler can start: the maximum-likelihood fit, or where that falls
   * back on L-moments, that fit moved until every value has a finite density.
   *
   * @throws BadInputException with the reason, if the family cannot fit these values
   */
  public Margin start(double[] values) {
    Sample sample = Sample.of(values);
    MarginFit fit = fit(FitMethod.MLE, sample);
    if (!fit.fellBack()) {
      return fit.margin();
    }
    // Only three-parameter families fall back. Their third moves towards the regular region.
    double[] p = fit.margin().parameters();
    if (beginsAtLocation(family) && fixedLocation == null) {
      p[0] = Math.min(p[0], sample.min() - sample.lScale() / sample.size());
    }
    p[2] =
        switch (family) {
          case WEIBULL -> Math.max(p[2], 1.05);
          case GEV, GPD -> Math.max(p[2], -0.9);
          default -> Math.max(-1.9, Math.min(1.9, p[2]));
        };
    for (int i = 0; i < MAX_SHRINKS; i++) {
      if (Double.isFinite(family.of(p).logLikelihood(values))) {
        return family.of(p);
      }
      p[2] *= SHRINK;
    }
    throw new BadInputException("no member of the family near its fit covers all the values");
  }

  int freeParameters() {
    return family.parameterNames().size() - (fixedLocation == null ? 0 : 1);
  }

  private static boolean beginsAtLocation(MarginFamily family) {
    return family == MarginFamily.GPD || family == MarginFamily.WEIBULL;
  }
}
