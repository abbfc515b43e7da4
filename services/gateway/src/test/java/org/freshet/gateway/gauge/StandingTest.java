package org.freshet.gateway.gauge;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import java.util.List;
import org.freshet.gateway.gauge.GaugeStatus.State;
import org.freshet.gateway.gauge.Standing.Intake;
import org.freshet.gateway.gauge.Standing.Series;
import org.freshet.messages.Problem;
import org.freshet.messages.flood.FloodSeries.Obstacle;
import org.freshet.messages.reading.Arrival;
import org.freshet.messages.settings.AnalysisSettings;
import org.junit.jupiter.api.Test;

class StandingTest {
  private static final AnalysisSettings DEFAULTS = AnalysisSettings.DEFAULTS;
  private static final Arrival SEEN = new Arrival(1_000, 0, 7);

  private AnalysisSettings settings = DEFAULTS;
  private Arrival uploaded = SEEN;
  private Intake intake = new Intake(SEEN, false, "new");
  private Series series = new Series("new", DEFAULTS, 40, null);
  private String assessed = "new";
  private List<Problem> problems = List.of();

  private Standing standing() {
    return new Standing(settings, uploaded, intake, series, assessed, problems);
  }

  private void assertNotCurrent(State state, String reason) {
    assertThat(standing().status().state()).isEqualTo(state);
    assertThat(standing().whyNotCurrent()).contains(reason);
    assertThat(standing().isCurrent(assessed)).isFalse();
  }

  @Test
  void anAssessmentOfTheSettledSeriesIsReady() {
    assertThat(standing().status().state()).isEqualTo(State.READY);
    assertThat(standing().isCurrent("new")).isTrue();
  }

  @Test
  void aGaugeWithSettingsAloneIsCollecting() {
    uploaded = null;
    intake = null;
    assertNotCurrent(State.COLLECTING, "no readings");
  }

  @Test
  void anUploadInTheSameMillisecondThatIngestHasNotSeenMakesItStale() {
    uploaded = new Arrival(1_000, 0, 8);
    assertNotCurrent(State.FITTING, "being taken in");
  }

  @Test
  void aPendingExtractionMakesItStale() {
    intake = new Intake(SEEN, true, "new");
    assertNotCurrent(State.FITTING, "being taken in");
  }

  @Test
  void aSeriesThatTheViewHasNotReadYetMakesItStale() {
    intake = new Intake(SEEN, false, "newer");
    assertNotCurrent(State.FITTING, "being taken in");
  }

  @Test
  void aChangedSettingMakesItStale() {
    settings =
        new AnalysisSettings(
            DEFAULTS.flood().withZone(ZoneId.of("Asia/Tokyo")), DEFAULTS.model(), DEFAULTS.risk());
    assertNotCurrent(State.FITTING, "being taken in");
  }

  @Test
  void aRecordThatBecameTooShortSaysSo() {
    assessed = "old";
    series = new Series("new", DEFAULTS, 4, new Obstacle("only 4 floods", true));
    assertNotCurrent(State.COLLECTING, "only 4 floods");
  }

  @Test
  void onlyAProblemWithTheCurrentSeriesFailsTheGauge() {
    assessed = "old";
    problems = List.of(new Problem(1, "a", "old", "marginal-fit", "constant"));
    assertNotCurrent(State.FITTING, "40 floods");
    problems = List.of(new Problem(1, "a", "new", "marginal-fit", "constant"));
    assertNotCurrent(State.FAILED, "constant");
  }

  @Test
  void aFailedPartitionIsExplainedButLeavesTheGaugeReady() {
    problems = List.of(new Problem(1, "a", "new", "uncertainty-partition", "no spread"));
    assertThat(standing().status().state()).isEqualTo(State.READY);
    assertThat(standing().whyNotCurrent()).isEqualTo("no spread");
  }
}
