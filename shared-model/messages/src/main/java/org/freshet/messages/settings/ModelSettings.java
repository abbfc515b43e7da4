package org.freshet.messages.settings;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.joint.bayes.NormalPrior;
import org.freshet.statistics.margin.MarginFamily;
import org.freshet.statistics.mcmc.Sampler;
import org.freshet.statistics.mcmc.SamplingPlan;
import org.jspecify.annotations.Nullable;

/**
 * How the joint model is chosen and fitted.
 *
 * @param margins the family of each variable, or one for all; none or {@code auto} leaves the
 *     choice to the data
 * @param copula the copula's family; null or {@code auto} leaves the choice to the data
 * @param rotation of that copula in degrees; null leaves it unrotated, unless the dependence is
 *     negative and the family cannot be
 * @param steps the exact length of each chain; null runs until the chains have converged
 * @param burnIn the share of each chain that is discarded; null is the sampler's own
 * @param resamples how many a bootstrap draws
 * @param rejectPoorFits whether a bootstrap drops the resamples that fail a test of fit
 * @param priors normal priors by parameter name, such as {@code peak.shape}
 */
public record ModelSettings(
    List<String> margins,
    @Nullable String copula,
    @Nullable Integer rotation,
    Inference inference,
    String sampler,
    @Nullable Integer steps,
    @Nullable Double burnIn,
    int resamples,
    boolean rejectPoorFits,
    Map<String, NormalPrior> priors,
    long seed) {

  private static final String AUTO = "auto";
  private static final int MOST_MARGINS = 3;
  private static final int MOST_PRIORS = 15;
  private static final int FEWEST_RESAMPLES = 1_000;
  private static final int MOST_RESAMPLES = 20_000;
  private static final int MOST_RESAMPLED_EVENTS = 5_000_000;
  private static final int MOST_STEPS_TIMES_EVENTS = 15_000_000;

  public static final ModelSettings DEFAULTS =
      new ModelSettings(
          List.of(),
          null,
          null,
          Inference.BAYES,
          Sampler.ADAPTIVE.id(),
          null,
          null,
          5_000,
          false,
          Map.of(),
          0);

  public ModelSettings {
    if (margins.size() > MOST_MARGINS) {
      throw new BadInputException("margins names one family for each of up to three variables");
    }
    margins =
        margins.stream().map(id -> id.equals(AUTO) ? id : MarginFamily.named(id).id()).toList();
    copula = copula == null || copula.equals(AUTO) ? null : likelihoodFamily(copula).id();
    if (rotation != null && (copula == null || !List.of(0, 90, 180, 270).contains(rotation))) {
      throw new BadInputException("rotation is 0, 90, 180 or 270, and needs a copula to be named");
    }
    plan(sampler, steps, burnIn);
    if (resamples < FEWEST_RESAMPLES || resamples > MOST_RESAMPLES) {
      throw new BadInputException(
          "resamples must be from "
              + FEWEST_RESAMPLES
              + " to "
              + MOST_RESAMPLES
              + ", but is "
              + resamples);
    }
    if (rejectPoorFits && inference == Inference.BAYES) {
      throw new BadInputException("rejectPoorFits drops resamples, so it needs a bootstrap");
    }
    if (!priors.isEmpty() && inference != Inference.BAYES) {
      throw new BadInputException("priors need the inference 'bayes'; a bootstrap has none");
    }
    if (priors.size() > MOST_PRIORS) {
      throw new BadInputException("priors has more entries than a model has parameters");
    }
    priors = Collections.unmodifiableMap(new TreeMap<>(priors));
  }

  public ModelSettings withMargins(List<String> families) {
    return with(families, copula, seed);
  }

  public ModelSettings withCopula(String family) {
    return with(margins, family, seed);
  }

  public ModelSettings withSeed(long other) {
    return with(margins, copula, other);
  }

  /** The family that the user chose for one of {@code count} variables, if any. */
  public Optional<MarginFamily> marginOf(int variable, int count) {
    if (margins.size() > 1 && margins.size() != count) {
      throw new BadInputException(
          "margins names "
              + margins.size()
              + " families for "
              + count
              + " variables; give one for each, or one for all");
    }
    String id = margins.isEmpty() ? AUTO : margins.get(margins.size() == 1 ? 0 : variable);
    return id.equals(AUTO) ? Optional.empty() : Optional.of(MarginFamily.named(id));
  }

  /** Refuses settings that on so many events would hold up every other gauge's fit for long. */
  public void checkWork(int events) {
    if (inference != Inference.BAYES) {
      int most = MOST_RESAMPLED_EVENTS / Math.max(events, 1);
      checkAtMost("resamples", resamples, Math.max(most, DEFAULTS.resamples), events);
    } else if (steps != null) {
      checkAtMost("steps", steps, MOST_STEPS_TIMES_EVENTS / Math.max(events, 1), events);
    }
  }

  private static void checkAtMost(String name, int found, int most, int events) {
    if (found > most) {
      throw new BadInputException(
          name + ": found " + found + ", but with " + events + " events the most is " + most);
    }
  }

  public SamplingPlan samplingPlan() {
    return plan(sampler, steps, burnIn);
  }

  private ModelSettings with(List<String> newMargins, @Nullable String newCopula, long newSeed) {
    return new ModelSettings(
        newMargins,
        newCopula,
        rotation,
        inference,
        sampler,
        steps,
        burnIn,
        resamples,
        rejectPoorFits,
        priors,
        newSeed);
  }

  private static SamplingPlan plan(
      String sampler, @Nullable Integer steps, @Nullable Double burnIn) {
    SamplingPlan plan = SamplingPlan.of(Sampler.named(sampler));
    plan = steps == null ? plan : plan.withSteps(steps);
    return burnIn == null ? plan : plan.withBurnIn(burnIn);
  }

  private static CopulaFamily likelihoodFamily(String id) {
    CopulaFamily family = CopulaFamily.named(id);
    if (!family.hasDensity()) {
      throw new BadInputException(
          "copula "
              + family.id()
              + " has no density, so it cannot be fitted together with the margins;"
              + " choose another, or fit it alone with `freshet copulas --method residual`");
    }
    return family;
  }
}
