package org.freshet.riskmetrics.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.freshet.messages.Json;
import org.freshet.messages.Topic;
import org.freshet.messages.flood.Flood;
import org.freshet.messages.live.Alert;
import org.freshet.messages.live.ForecastRisk;
import org.freshet.messages.live.LiveRisk;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.settings.AlertLevel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveRiskTest {
  private final LiveRig rig;

  LiveRiskTest(@TempDir Path state) {
    rig = new LiveRig(state);
  }

  @AfterEach
  void close() {
    rig.close();
    assertThat(rig.letters).isEmpty();
  }

  private static double years(LiveRisk live, String scenario) {
    return live.returnPeriods().get(scenario).estimate();
  }

  @Test
  void aRunningFloodHasTheReturnPeriodsOfItsPeakAndVolumeSoFar() {
    LiveRisk live = rig.model().days(10, 10, 300).live();

    double peak = Math.exp(-3);
    double volume = Math.exp(-310 * 0.0864 / 100);
    assertThat(years(live, "peak")).isCloseTo(1 / peak, withinPercentage(1e-6));
    assertThat(years(live, "and")).isCloseTo(1 / (peak * volume), withinPercentage(1e-6));
    assertThat(years(live, "or"))
        .isCloseTo(1 / (peak + volume - peak * volume), withinPercentage(1e-6));
    assertThat(live.returnPeriods()).containsKeys("kendall", "survivalKendall", "peakGivenVolume");
    assertThat(live.alertFlows().warning()).isCloseTo(100 * Math.log(10), within(1e-9));
  }

  @Test
  void aPeakThatIsRarerThanTheLevelSuggestsIsPointedOut() {
    String warning = "The peak alone is at the SEVERE level: about 8100 years.";

    LiveRisk live = rig.model().days(10, 900).live();
    assertThat(live.notes()).first().isEqualTo(warning);
    assertThat(Json.mapper().<JsonNode>valueToTree(live).get("peakLevel").asText())
        .isEqualTo("severe");
    assertThat(rig.last(Topic.ALERTS, Alert.class).text()).startsWith("WATCH").endsWith(warning);
  }

  @Test
  void threeVariablesAreJudgedTogether() {
    LiveRisk live =
        rig.model(List.of("peak", "volume", "duration"), List.of()).days(10, 10, 300).live();

    assertThat(years(live, "and"))
        .isCloseTo(Math.exp((300 + 310 * 0.0864 + 48) / 100), withinPercentage(0.1));
  }

  @Test
  void aFloodThatHasOnlyJustBegunAlertsThoughDurationIsAVariable() {
    LiveRisk live = rig.model(List.of("peak", "duration"), List.of()).days(10, 900).live();

    assertThat(years(live, "or")).isLessThan(2);
    assertThat(live.scenario()).isEqualTo("peak");
    assertThat(live.level()).isEqualTo(AlertLevel.SEVERE);
  }

  @Test
  void aModelOfAnnualPeaksJudgesThePeakAloneAndSaysWhatADailyMeanMisses() {
    ReadingTime day = ReadingTime.parse("1990-01-01");
    Flood annualPeak = new Flood(day, day, day, 5, null, null, List.of());

    LiveRisk live = rig.model(List.of("peak"), List.of(annualPeak)).days(10, 300).live();
    assertThat(live.returnPeriods()).containsOnlyKeys("peak");
    assertThat(live.level()).isEqualTo(AlertLevel.WARNING);
    assertThat(live.notes()).anyMatch(note -> note.contains("understates"));
  }

  @Test
  void aCalmGaugeHasNoReturnPeriodsAndGoesStaleWithTheClock() {
    LiveRisk live = rig.model().days(10, 10, 10).live();

    assertThat(live.returnPeriods()).isEmpty();
    assertThat(live.level()).isEqualTo(AlertLevel.NORMAL);
    assertThat(live.stale()).isFalse();
    assertThat(live.at(Instant.parse("2026-03-06T00:00:01Z")).stale()).isTrue();
  }

  @Test
  void aModelOlderThanTheSeriesIsFlaggedAndOneOfOtherMeasuresIsNotUsed() {
    assertThat(rig.model().days(10, 300).live().modelOutdated()).isFalse();
    assertThat(rig.status("newer").live().modelOutdated()).isTrue();
    assertThat(rig.settings("{'step': 'PT1H'}").live().returnPeriods()).isEmpty();
  }

  @Test
  void eachLevelIsRaisedOnceMaySkipOneAndIsClearedAtTheFloodsEnd() {
    rig.settings("{'alertScenario': 'peak'}").model().days(10, 10, 80, 60, 90);
    assertThat(rig.alerts()).containsExactly("RAISED g|2026-03-02|watch");

    rig.days(500, 300, 100);
    assertThat(rig.alerts()).containsExactly("RAISED g|2026-03-02|severe");
    assertThat(rig.live().level()).isEqualTo(AlertLevel.SEVERE);

    rig.days(20);
    assertThat(rig.alerts())
        .containsExactly("CLEARED g|2026-03-02|watch", "CLEARED g|2026-03-02|severe");
    assertThat(rig.live().level()).isEqualTo(AlertLevel.NORMAL);
  }

  @Test
  void fixedFlowsAlertWithoutAModel() {
    rig.settings("{'alertFlows': {'warning': 25}}").days(10, 30);

    assertThat(rig.last(Topic.ALERTS, Alert.class).text())
        .isEqualTo(
            "WARNING at g: 30 m³/s on 2026-03-02; the flood has reached the fixed flow of 25 m³/s.");
  }

  @Test
  void aRevisionRaisesNothingUntilTheNextReadingAndMovesNoId() {
    rig.settings("{'alertScenario': 'peak'}").model().days(10, 30, 80).alerts();

    assertThat(rig.revise(2, 500).status("f").alerts()).isEmpty();
    assertThat(rig.days(400).alerts()).containsExactly("RAISED g|2026-03-01|severe");
  }

  @Test
  void correctingAFaultySpikeClearsItsAlert() {
    rig.settings("{'alertScenario': 'peak'}").model().days(10, 900).alerts();

    assertThat(rig.revise(1, 9).alerts()).containsExactly("CLEARED g|2026-03-01|severe");
  }

  @Test
  void aBatchThatPassesIntoAnotherFloodClearsTheFirst() {
    rig.settings("{'alertScenario': 'peak'}").model().days(10, 500).alerts();

    assertThat(rig.batch(100, 10, 10, 10, 80).alerts())
        .containsExactly("CLEARED g|2026-03-01|severe", "RAISED g|2026-03-06|watch");
  }

  @Test
  void aFloodThatCameBeforeTheFirstModelAlertsWhenTheModelDoes() {
    assertThat(rig.settings("{'alertScenario': 'peak'}").days(10, 300).alerts()).isEmpty();
    assertThat(rig.model().model().alerts()).containsExactly("RAISED g|2026-03-01|warning");
  }

  @Test
  void deletingAGaugeClearsItsAlertsAndItsResults() {
    rig.settings("{'alertFlows': {'watch': 25}}").days(10, 30).alerts();

    rig.send(Topic.FLOOD_STATUS, null)
        .send(Topic.GAUGES, null)
        .model()
        .send(Topic.JOINT_MODELS, null);
    assertThat(rig.alerts()).containsExactly("CLEARED g|2026-03-01|watch");
    assertThat(rig.live()).isNull();
    assertThat(rig.last(Topic.FORECAST_RISK, ForecastRisk.class)).isNull();
  }

  @Test
  void aReadingThatOvertakesItsGaugesSettingsStillAlerts() {
    String fixed = "{'alertFlows': {'severe': 45}}";
    assertThat(rig.model().settingsOfIngest(fixed).days(10, 50).alerts()).isEmpty();

    assertThat(rig.settings(fixed).alerts()).containsExactly("RAISED g|2026-03-01|severe");
  }

  @Test
  void aReadingThatOvertakesTheSettingsOnItsWayToIngestStillAlerts() {
    assertThat(rig.days(10, 30).settings("{'alertFlows': {'watch': 25}}").alerts()).isEmpty();

    assertThat(rig.status("f").alerts()).containsExactly("RAISED g|2026-03-01|watch");
  }

  @Test
  void aRevisionRaisesNothingByAFixedFlowEither() {
    assertThat(rig.settings("{'alertFlows': {'watch': 25}}").days(10, 20).revise(1, 30).alerts())
        .isEmpty();
    assertThat(rig.status("f").alerts()).isEmpty();
  }

  @Test
  void aFloodUnderTheThresholdIsNotGivenTheTimeBetweenEvents() {
    LiveRisk live = rig.settings("{'sampling': 'threshold:350'}").model().days(10, 300).live();

    assertThat(live.returnPeriods()).isEmpty();
    assertThat(live.notes()).anyMatch(note -> note.contains("threshold"));
    assertThat(rig.days(400).live().returnPeriods()).containsKey("or");
  }

  @Test
  void aDeletedGaugesModelDoesNotJudgeTheNextRiverOfThatName() {
    LiveRisk live = rig.model().days(10).send(Topic.FLOOD_STATUS, null).days(900).live();

    assertThat(live.flood()).isNotNull();
    assertThat(live.returnPeriods()).isEmpty();
  }
}
