package org.freshet.cli.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import org.freshet.messages.settings.Inference;
import org.freshet.messages.settings.ModelSettings;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.joint.bayes.NormalPrior;
import org.freshet.statistics.mcmc.Sampler;
import org.freshet.statistics.mcmc.SamplingPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class ModelOptionsTest {

  @Test
  void noOptionsChangeNothing() {
    ModelSettings stored = ModelSettings.DEFAULTS.withCopula("joe").withSeed(4);

    assertThat(new ModelOptions().applyTo(stored)).isEqualTo(stored);
  }

  @Test
  void theFactorialBayesianCopulaSetUpCanBeAskedFor() {
    ModelSettings settings =
        parse(
            "--margins gev,lognormal --copula gumbel --sampler metropolis --steps 50000"
                + " --burn-in 0.3 --prior peak.shape=0.1,0.15 --prior copula.1=2,1");

    assertThat(settings.margins()).containsExactly("gev", "lognormal");
    assertThat(settings.samplingPlan())
        .isEqualTo(new SamplingPlan(Sampler.METROPOLIS, 50_000, 50_000, 0.3));
    assertThat(settings.priors())
        .containsExactly(
            entry("copula.1", new NormalPrior(2, 1)),
            entry("peak.shape", new NormalPrior(0.1, 0.15)));
  }

  @Test
  void aBootstrapCanRejectPoorFits() {
    ModelSettings settings = parse("--inference bootstrap --reject-poor-fits");

    assertThat(settings.inference()).isEqualTo(Inference.BOOTSTRAP);
    assertThat(settings.rejectPoorFits()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"peak.shape", "peak.shape=0.1", "=1,2", "a=x,1", "a=1,0", "a=NaN,1"})
  void aMalformedPriorIsRefused(String prior) {
    assertThatThrownBy(() -> parse("--prior " + prior))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("prior");
  }

  private static ModelSettings parse(String line) {
    return CommandLine.populateCommand(new ModelOptions(), line.split(" ", -1))
        .applyTo(ModelSettings.DEFAULTS);
  }
}
