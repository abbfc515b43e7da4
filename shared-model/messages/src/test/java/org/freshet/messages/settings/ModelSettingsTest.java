package org.freshet.messages.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.freshet.messages.Json;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.margin.MarginFamily;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelSettingsTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "margins": ["gve"]                  | unknown distribution 'gve'; choose from
          "copula": "gumble"                  | unknown copula 'gumble'; choose from
          "rotation": 90                      | needs a copula
          "copula": "joe", "rotation": 45     | rotation is 0, 90, 180 or 270
          "inference": "guess"                | choose from bayes, bootstrap, parametric-bootstrap
          "sampler": "gibbs"                  | choose from adaptive, metropolis, hybrid
          "steps": 1000000000                 | steps must be from
          "burnIn": 30                        | burnIn is a share
          "resamples": 1000000                | resamples must be from
          "rejectPoorFits": true              | needs a bootstrap
          "priors": {"a": {"mean": 1}}        | priors.a.sd
          "priors": {"a": {"mean": 1, "sd": 0}} | an sd above 0
          "inference": "bootstrap", "priors": {"a": {"mean": 1, "sd": 1}} | a bootstrap has none
          """)
  void aBadSettingIsRefusedWithItsCause(String fields, String message) {
    assertThatThrownBy(() -> read(fields))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void settingsSurviveJson() {
    ModelSettings settings =
        read("\"steps\": 500, \"priors\": {\"peak.shape\": {\"mean\": 0.1, \"sd\": 0.2}}");

    assertThat(Json.read(Json.write(settings), ModelSettings.class)).isEqualTo(settings);
  }

  @Test
  void oneMarginServesAllVariablesAndAutoLeavesTheChoice() {
    ModelSettings mixed = ModelSettings.DEFAULTS.withMargins(List.of("auto", "gamma"));

    assertThat(mixed.withMargins(List.of("gev")).marginOf(2, 3)).contains(MarginFamily.GEV);
    assertThat(mixed.marginOf(0, 2)).isEmpty();
    assertThat(mixed.marginOf(1, 2)).contains(MarginFamily.GAMMA);
    assertThatThrownBy(() -> mixed.marginOf(0, 3)).hasMessageContaining("2 families for 3");
  }

  private static ModelSettings read(String fields) {
    return Json.read(("{" + fields + "}").getBytes(UTF_8), AnalysisSettings.class).model();
  }

  @Test
  void longChainsAndManyResamplesAreRefusedOnManyEventsOnly() {
    ModelSettings chains = read("\"steps\": 200000");
    ModelSettings resamples = read("\"inference\": \"bootstrap\", \"resamples\": 20000");

    chains.checkWork(75);
    resamples.checkWork(250);
    read("\"inference\": \"bootstrap\"").checkWork(20_000);
    assertThatThrownBy(() -> chains.checkWork(1_250)).hasMessageEndingWith("the most is 12000");
    assertThatThrownBy(() -> resamples.checkWork(500)).hasMessageEndingWith("the most is 10000");
  }
}
