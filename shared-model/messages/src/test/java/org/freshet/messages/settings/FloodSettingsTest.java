package org.freshet.messages.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.freshet.messages.Json;
import org.freshet.statistics.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FloodSettingsTest {
  private static GaugeSettings settings(String json) {
    return Json.read(json.replace('\'', '"').getBytes(UTF_8), GaugeSettings.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'step': 'PT7H'}                                  | step: found PT7H
          {'step': 'PT1S'}                                  | step: found PT1S
          {'step': 'P2D'}                                   | step: found PT48H
          {'sampling': 'yearly'}                            | unknown sampling 'yearly'
          {'sampling': 'pot:350'}                           | write threshold:FLOW
          {'sampling': 'threshold:NaN'}                     | a number above zero
          {'sampling': 'pot:0'}                             | a number above zero
          {'yearStart': 13}                                 | yearStart: found 13
          {'minCoverage': 90}                               | minCoverage: found 90
          {'volume': 'window:36h'}                          | a whole number of steps
          {'volume': 'window:0h'}                           | a whole number of steps
          {'volume': 'window:3d', 'variables': ['duration']} | the same duration
          {'volume': 'window:2d', 'baseflow': 'line'}       | under three steps
          {'variables': ['peak', 'peak']}                   | different names
          {'variables': ['stage']}                          | unknown variable 'stage'
          {'alertScenario': 'peakGivenVolume'}              | unknown alertScenario
          {'alertPeriods': {'watch': 20}}                   | alertPeriods: found [20.0, 10.0, 50.0]
          {'alertFlows': {'watch': -1}}                     | alertFlows: found [-1.0]
          {'staleAfter': 'PT0S'}                            | staleAfter: found PT0S
          """)
  void anImpossibleSettingIsRefusedByName(String json, String reason) {
    assertThatThrownBy(() -> settings(json))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void anAlertPeriodThatIsLeftOutKeepsItsDefault() {
    assertThat(settings("{'alertPeriods': {'severe': 100}}").alert().alertPeriods())
        .isEqualTo(new LevelMarks(2.0, 10.0, 100.0));
  }

  @Test
  void aDailyStepIsWrittenAsADay() {
    assertThat(GaugeSettings.DEFAULTS.flat().get("step").asText()).isEqualTo("P1D");
  }

  @Test
  void settingsSurviveJson() {
    GaugeSettings chosen =
        settings("{'step': 'PT1H', 'sampling': 'pot:2.5', 'alertFlows': {'warning': 80}}");

    assertThat(chosen.flood().samplingRule()).isEqualTo(new Sampling.PerYear(2.5));
    assertThat(Json.read(Json.write(chosen), GaugeSettings.class)).isEqualTo(chosen);
  }
}
