package org.freshet.messages.risk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.freshet.messages.Json;
import org.freshet.statistics.BadInputException;
import org.junit.jupiter.api.Test;

class RiskModelTest {
  /** The first variable's tail ends at 100; the second is exceeded with probability exp(-x). */
  private static RiskModel independent(String first, String second, String extra) {
    String json =
        """
        {"eventsPerYear": 2,
         "margins": [
           {"variable": "%s", "family": "gpd",
            "parameters": {"location": 10, "scale": 90, "shape": -1}},
           {"variable": "%s", "family": "exponential", "parameters": {"rate": 1}}],
         "copula": {"family": "independence", "parameters": []}%s}
        """
            .formatted(first, second, extra);
    return RiskModel.read(json.getBytes(UTF_8));
  }

  private static final RiskModel MODEL = independent("peak", "volume", "");

  private static JsonNode json(Object document) {
    return Json.read(Json.write(document), JsonNode.class);
  }

  @Test
  void everyScenarioHasAReturnPeriodAFailureProbabilityAndAMeaning() {
    JsonNode risk = json(MODEL.at(Map.of("peak", 91.0, "volume", Math.log(20)), 10, null));

    assertThat(risk.at("/returnPeriods/peak/estimate").asDouble()).isCloseTo(5, within(1e-9));
    assertThat(risk.at("/returnPeriods/and/upper").asDouble()).isCloseTo(100, within(1e-9));
    assertThat(risk.at("/failureProbabilities/or/estimate").asDouble())
        .isCloseTo(1 - Math.pow(0.9 * 0.95, 20), within(1e-12));
    for (String part : List.of("returnPeriods", "failureProbabilities", "scenarios")) {
      assertThat(risk.path(part).fieldNames())
          .toIterable()
          .hasSize(8)
          .contains("kendall", "survivalKendall", "peakGivenVolume", "volumeGivenPeak");
    }
  }

  @Test
  void aValueAboveABoundedTailIsBeyondTheModelsRange() {
    EventRisk risk = MODEL.at(Map.of("peak", 101.0, "volume", 1.0), 50, null);

    assertThat(json(risk).at("/returnPeriods/and").toString())
        .isEqualTo(
            "{\"estimate\":null,\"lower\":null,\"upper\":null,"
                + "\"note\":\"beyond the model's range\"}");
    assertThat(risk.warnings()).singleElement().asString().startsWith("peak: 101 is beyond");
  }

  @Test
  void anUnboundedUpperBoundKeepsItsEstimate() {
    RiskModel model = independent("peak", "volume", ", \"draws\": {\"peak.scale\": [70, 90, 95]}");

    JsonNode years =
        json(model.at(Map.of("peak", 91.0, "volume", 1.0), 50, null)).at("/returnPeriods/peak");

    assertThat(years.path("estimate").asDouble()).isCloseTo(5, within(1e-9));
    assertThat(years.path("upper").isNull()).isTrue();
    assertThat(years.path("note").asText())
        .isEqualTo("the upper bound is beyond the model's range");
  }

  @Test
  void aValueBelowTheThresholdIsWarnedOf() {
    assertThat(MODEL.at(Map.of("peak", 5.0, "volume", 1.0), 50, null).warnings())
        .singleElement()
        .asString()
        .startsWith("peak: 5 is below the model's range");
  }

  @Test
  void badValuesAreRefusedByName() {
    assertThatThrownBy(() -> MODEL.at(Map.of("peak", 50.0), 50, null))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("volume:");
    assertThatThrownBy(() -> MODEL.at(Map.of("peak", -1.0, "volume", 1.0), 50, null))
        .hasMessageStartingWith("peak: must not be negative");
    assertThatThrownBy(() -> MODEL.at(Map.of("peak", 50.0, "volume", Double.NaN), 50, null))
        .hasMessageStartingWith("volume: must be a finite number");
    assertThatThrownBy(() -> MODEL.at(Map.of("peak", 50.0, "volume", 1.0), 0, null))
        .hasMessageStartingWith("serviceYears:");
  }

  @Test
  void weightsFollowPeakAndVolumeWhateverTheFilesOrder() {
    RiskModel reversed = independent("volume", "peak", "");
    StructureDocument peakAlone = new StructureDocument(List.of(1.0, 0.0), null);

    JsonNode risk = json(reversed.at(Map.of("peak", Math.log(20), "volume", 50.0), 50, peakAlone));

    assertThat(reversed.variables()).containsExactly("peak", "volume");
    assertThat(risk.at("/returnPeriods/structure/estimate").asDouble())
        .isCloseTo(10, withinPercentage(0.1));
  }

  @Test
  void aTablesOwnNamesTakeThePlaceOfPeakAndVolume() {
    JsonNode report = json(independent("rain", "surge", "").design(DesignRequest.of(50)));

    assertThat(report.at("/designEvents/0/values/surge/estimate").asDouble()).isPositive();
    assertThat(report.at("/designEvents/0").has("peak")).isFalse();
    assertThat(report.at("/isolines/0/points/0").fieldNames())
        .toIterable()
        .containsExactly("rain", "surge");
    assertThat(report.findValuesAsText("method")).contains("rain-conditional");
  }

  @Test
  void everyMethodOnEveryIsolineGivesEventsOrAReason() {
    DesignReport report = MODEL.design(DesignRequest.of(50));

    long found =
        report.designEvents().stream().map(e -> e.scenario() + e.method()).distinct().count();

    assertThat(report.isolines()).hasSize(6);
    assertThat(found + report.missingDesignEvents().size()).isEqualTo(6 * 6);
    assertThat(report.missingDesignEvents())
        .filteredOn(m -> m.scenario().equals("or") && m.method().equals("peak-conditional"))
        .singleElement()
        .satisfies(m -> assertThat(m.reason()).contains("only at its end"));
  }

  @Test
  void aFailureProbabilityNamesItsDesign() {
    FailureProbability failure =
        MODEL.design(DesignRequest.of(50)).failureProbabilities().stream()
            .filter(f -> f.scenario().equals("and") && f.serviceYears() == 100)
            .findFirst()
            .orElseThrow();

    assertThat(failure.design().get("peak")).isCloseTo(99.1, within(1e-9));
    assertThat(failure.failureReturnPeriod().estimate()).isCloseTo(5000, within(1e-6));
    assertThat(failure.probability().estimate())
        .isCloseTo(1 - Math.pow(1 - 1e-4, 200), within(1e-12));
  }

  @Test
  void aModelFileHasNoFloodsToScale() {
    assertThatThrownBy(() -> MODEL.hydrograph(Map.of("peak", 50.0, "volume", 3.0)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("needs observed floods");
  }
}
