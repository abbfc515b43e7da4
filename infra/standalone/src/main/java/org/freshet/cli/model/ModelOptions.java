package org.freshet.cli.model;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.freshet.messages.settings.Inference;
import org.freshet.messages.settings.ModelSettings;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.joint.bayes.NormalPrior;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The model settings as options. One that is not given leaves its setting as it is. */
public final class ModelOptions {
  @Option(
      names = "--margins",
      split = ",",
      paramLabel = "FAMILY",
      description =
          "The distribution of each variable, such as gev,lognormal, or one for all."
              + " Default, or 'auto': the best three.")
  private @Nullable List<String> margins;

  @Option(
      names = "--copula",
      paramLabel = "FAMILY",
      description = "The copula, such as gumbel. Default: the best three.")
  private @Nullable String copula;

  @Option(
      names = "--rotation",
      paramLabel = "DEGREES",
      description = "Turns that copula by 0, 90, 180 or 270 degrees.")
  private @Nullable Integer rotation;

  @Option(
      names = "--inference",
      paramLabel = "METHOD",
      description = "bayes (default), bootstrap or parametric-bootstrap.")
  private @Nullable String inference;

  @Option(
      names = "--sampler",
      paramLabel = "NAME",
      description = "adaptive (default, and the quickest), metropolis or hybrid.")
  private @Nullable String sampler;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "The length of each chain, such as 50000. Default: until converged.")
  private @Nullable Integer steps;

  @Option(
      names = "--burn-in",
      paramLabel = "SHARE",
      description = "The share of each chain to discard, such as 0.3.")
  private @Nullable Double burnIn;

  @Option(
      names = "--resamples",
      paramLabel = "N",
      description = "The size of a bootstrap. Default: 5000.")
  private @Nullable Integer resamples;

  @Option(
      names = "--reject-poor-fits",
      description = "Drops the bootstrap resamples that fail a test of fit.")
  private @Nullable Boolean rejectPoorFits;

  @Option(
      names = "--prior",
      paramLabel = "PARAMETER=MEAN,SD",
      description = "A normal prior, such as peak.shape=0.1,0.15. May be repeated.")
  private List<String> priors = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", description = "Changes the random draws. Default: 0.")
  private @Nullable Long seed;

  public ModelSettings applyTo(ModelSettings settings) {
    Map<String, NormalPrior> allPriors = new TreeMap<>(settings.priors());
    priors.forEach(text -> addPrior(text, allPriors));
    return new ModelSettings(
        requireNonNullElse(margins, settings.margins()),
        copula == null ? settings.copula() : copula,
        rotation == null && copula == null ? settings.rotation() : rotation,
        inference == null ? settings.inference() : Inference.named(inference),
        requireNonNullElse(sampler, settings.sampler()),
        steps == null ? settings.steps() : steps,
        burnIn == null ? settings.burnIn() : burnIn,
        requireNonNullElse(resamples, settings.resamples()),
        requireNonNullElse(rejectPoorFits, settings.rejectPoorFits()),
        allPriors,
        requireNonNullElse(seed, settings.seed()));
  }

  private static void addPrior(String text, Map<String, NormalPrior> priors) {
    String usage =
        "--prior takes PARAMETER=MEAN,SD, such as peak.shape=0.1,0.15, not '" + text + "'";
    int equals = text.lastIndexOf('=');
    String[] numbers = text.substring(equals + 1).split(",", -1);
    if (equals < 1 || numbers.length != 2) {
      throw new BadInputException(usage);
    }
    try {
      priors.put(
          text.substring(0, equals).strip(),
          new NormalPrior(Double.parseDouble(numbers[0]), Double.parseDouble(numbers[1])));
    } catch (NumberFormatException e) {
      throw new BadInputException(usage, e);
    }
  }
}
