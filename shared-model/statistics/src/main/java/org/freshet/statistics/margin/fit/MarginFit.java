package org.freshet.statistics.margin.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.margin.Margin;
import org.freshet.statistics.margin.MarginFamily;

/** A distribution fitted to a sample, and how well it fits. */
public final class MarginFit {
  private final MarginEstimator estimator;
  private final Sample sample;
  private final Margin margin;
  private final FitMethod asked;
  private final FitMethod used;

  MarginFit(
      MarginEstimator estimator, Sample sample, Margin margin, FitMethod asked, FitMethod used) {
    this.estimator = estimator;
    this.sample = sample;
    this.margin = margin;
    this.asked = asked;
    this.used = used;
  }

  public Margin margin() {
    return margin;
  }

  public MarginEstimator estimator() {
    return estimator;
  }

  /** The method that gave the parameters. */
  public FitMethod method() {
    return used;
  }

  /** Whether L-moments stand in for a likelihood that has no regular maximum. */
  public boolean fellBack() {
    return used != asked;
  }

  /** Negative infinity where an L-moment fit leaves a value outside its range. */
  public double logLikelihood() {
    return margin.logLikelihood(sample.values());
  }

  public double aic() {
    return 2 * (estimator.freeParameters() - logLikelihood());
  }

  public double bic() {
    return estimator.freeParameters() * Math.log(sample.size()) - 2 * logLikelihood();
  }

  /** What a reader must know of this fit, as clauses without a capital or a full stop. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (fellBack()) {
      notes.add("the likelihood has no regular maximum, so this fit is by L-moments");
    }
    if (estimator.fixedLocation() != null) {
      notes.add("the location is fixed at the threshold");
    } else if (margin.family() == MarginFamily.GPD && used == FitMethod.MLE) {
      notes.add("the location is set by the smallest value, less its expected gap");
    }
    if (!Double.isFinite(logLikelihood())) {
      boolean above = margin.logDensity(sample.max()) == Double.NEGATIVE_INFINITY;
      notes.add("the " + (above ? "largest" : "smallest") + " value is outside the fitted range");
    }
    if (margin.family() == MarginFamily.GEV || margin.family() == MarginFamily.GPD) {
      notes.add("a positive shape is a heavy tail (SciPy and lmom use the other sign)");
    }
    return notes;
  }

  public GoodnessOfFit goodness() {
    return GoodnessOfFit.of(margin, sample);
  }

  /**
   * The goodness of fit of samples drawn from this fit and refitted in the same way: what p-values
   * are read from. A resample that cannot be fitted is left out.
   */
  public List<GoodnessOfFit> bootstrap(int resamples, long seed) {
    List<GoodnessOfFit> results = new ArrayList<>();
    UniformRandomProvider random = Seeds.generator(Seeds.derive(seed, margin.family().id()));
    for (int i = 0; i < resamples; i++) {
      resample(random).ifPresent(results::add);
    }
    return results;
  }

  private Optional<GoodnessOfFit> resample(UniformRandomProvider random) {
    try {
      return Optional.of(estimator.fit(asked, margin.sample(sample.size(), random)).goodness());
    } catch (BadInputException cannotFit) {
      return Optional.empty();
    }
  }
}
