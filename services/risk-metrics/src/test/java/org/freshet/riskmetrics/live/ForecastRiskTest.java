package org.freshet.riskmetrics.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.freshet.messages.DeadLetter;
import org.freshet.messages.Topic;
import org.freshet.messages.live.ForecastRisk;
import org.freshet.messages.live.ForecastRisk.Lead;
import org.freshet.messages.live.ForecastRisk.LevelChance;
import org.freshet.messages.live.ForecastRisk.PeriodChance;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForecastRiskTest {
  private static final String DAYS = "'2026-03-03', '2026-03-04', '2026-03-05'";

  private final LiveRig rig;

  ForecastRiskTest(@TempDir Path state) {
    rig = new LiveRig(state);
  }

  @AfterEach
  void close() {
    rig.close();
  }

  private void issue(String hour, String times, String members) {
    String json =
        "{'schema': 1, 'gauge': 'g', 'issued': '2026-03-03T%s:00:00Z', 'times': [%s], 'members': [%s]}";
    rig.send(Topic.FORECASTS, LiveRig.json(json.formatted(hour, times, members), JsonNode.class));
  }

  private ForecastRisk risk() {
    assertThat(rig.letters).isEmpty();
    return rig.last(Topic.FORECAST_RISK, ForecastRisk.class);
  }

  private static List<Double> levels(Lead lead) {
    return lead.levels().stream().map(LevelChance::probability).toList();
  }

  @Test
  void aChanceIsTheShareOfMembersThatHaveGotSoFarByThen() {
    rig.settings("{'alertScenario': 'peak'}").model().days(10, 10);
    // The 2-, 10- and 50-year peaks are 69, 230 and 391.
    issue("00", DAYS, "[10, 10, 10], [80, 10, 10], [50, 250, 10], [80, 250, 400]");

    List<Lead> leads = risk().leads();
    assertThat(leads).extracting(Lead::leadHours).containsExactly(24.0, 48.0, 72.0);
    assertThat(leads)
        .extracting(ForecastRiskTest::levels)
        .containsExactly(List.of(0.5, 0.0, 0.0), List.of(0.75, 0.5, 0.0), List.of(0.75, 0.5, 0.25));
    assertThat(leads.get(2).returnPeriods())
        .contains(new PeriodChance(25, 0.25), new PeriodChance(100, 0));
    assertThat(leads.get(0).discharge().estimate()).isCloseTo(65, within(1e-9));
  }

  @Test
  void aMembersVolumeIncludesWhatHasAlreadyPassed() {
    // The 2-year volume is 69.3 hm³, or 802 m³/s for a day.
    rig.settings("{'alertScenario': 'volume'}").model().days(10, 500);
    issue("00", DAYS, "[280, 20, 10]");

    assertThat(risk().leads())
        .extracting(lead -> levels(lead).get(0))
        .containsExactly(0.0, 1.0, 1.0);
  }

  @Test
  void aBriefForecastPeakIsAveragedForTheModelButNotForAFixedFlow() {
    rig.settings("{'alertScenario': 'peak', 'alertFlows': {'watch': 400}}").model().days(10, 10);
    String hours =
        "'2026-03-03T06:00:00Z', '2026-03-03T12:00:00Z', '2026-03-03T18:00:00Z', '2026-03-04T00:00:00Z'";
    issue("00", hours, "[10, 410, 10, 10]");

    Lead day = risk().leads().get(0);
    assertThat(day.discharge().estimate()).isCloseTo(110, within(1e-9));
    assertThat(levels(day)).containsExactly(1.0, 0.0, 0.0);
  }

  @Test
  void aNewerIssueReplacesAnOlderOneWhicheverComesFirst() {
    rig.model().days(10, 10);
    issue("06", DAYS, "[10, 10, 10]");
    issue("12", DAYS, "[10, 10, 10], [10, 10, 10]");
    issue("00", DAYS, "[10, 10, 10]");

    assertThat(risk().members()).isEqualTo(2);
  }

  @Test
  void laterReadingsTakeThePlaceOfTheForecast() {
    rig.settings("{'alertFlows': {'watch': 50}}").days(10, 10);
    issue("00", DAYS, "[90, 10, 10]");

    rig.days(10).driver.advanceWallClockTime(LiveProcessor.FORECAST_DELAY);
    assertThat(risk().leads())
        .extracting(ForecastRiskTest::levels)
        .containsExactly(List.of(0.0), List.of(0.0));
    rig.days(10, 10).driver.advanceWallClockTime(LiveProcessor.FORECAST_DELAY);
    assertThat(risk().leads()).isEmpty();
  }

  @Test
  void aForecastLongAfterTheReadingsIsJudgedByItself() {
    rig.settings("{'alertScenario': 'peak'}").model().days(10, 900);
    issue("00", "'2026-05-01', '2026-05-02'", "[10, 80]");

    ForecastRisk risk = risk();
    assertThat(levels(risk.leads().get(1))).containsExactly(1.0, 0.0, 0.0);
    assertThat(risk.notes()).anyMatch(note -> note.contains("by itself"));
  }

  @Test
  void aRaggedEnsembleGoesToDeadLetters() {
    issue("00", DAYS, "[10, 10, 10], [10]");

    assertThat(rig.letters)
        .singleElement()
        .extracting(DeadLetter::reason)
        .asString()
        .contains("members[1]");
  }

  @Test
  void anIssueWithAMistypedFutureYearDoesNotShutOutTheNext() {
    String json =
        "{'schema': 1, 'gauge': 'g', 'issued': '2062-03-03T00:00:00Z', 'times': [%s], 'members': [[1, 1, 1]]}";
    rig.days(10, 10).send(Topic.FORECASTS, LiveRig.json(json.formatted(DAYS), JsonNode.class));
    issue("06", DAYS, "[10, 10, 10], [10, 10, 10]");

    assertThat(risk().members()).isEqualTo(2);
  }

  @Test
  void peaksThatTheScenarioUnderstatesArePointedOutFirst() {
    rig.model().days(10, 10);
    issue("00", DAYS, "[10, 400, 10], [10, 10, 10]");

    ForecastRisk risk = risk();
    assertThat(levels(risk.leads().get(2))).containsOnly(0.0);
    assertThat(risk.notes())
        .first()
        .isEqualTo("By their peaks alone, 50% of the members reach the SEVERE level.");
  }

  @Test
  void noForecastIsJudgedByTheCostlyKendallScenarioOfThreeVariables() {
    rig.settings("{'alertScenario': 'kendall'}")
        .model(List.of("peak", "volume", "duration"), List.of())
        .days(10, 10);
    issue("00", DAYS, "[10, 400, 10]");

    assertThat(risk().scenario()).isEqualTo("peak");
  }

  @Test
  void anEnsembleThatWouldOutlastItsTransactionIsJudgedByAnEvenSample() {
    rig.settings("{'step': 'PT15M', 'volume': 'window:120d', 'alertFlows': {'watch': 5}}")
        .days(1, 1);
    issue("00", DAYS, String.join(", ", Collections.nCopies(500, "[1, 1, 1], [1, 6, 1]")));

    ForecastRisk risk = risk();
    assertThat(risk.notes()).anyMatch(note -> note.contains("evenly spread"));
    assertThat(levels(risk.leads().get(risk.leads().size() - 1)).get(0))
        .isCloseTo(0.5, within(0.002));
  }
}
