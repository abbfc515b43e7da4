package org.freshet.riskmetrics.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.freshet.messages.Deletion;
import org.freshet.messages.Topic;
import org.freshet.messages.live.Alert;
import org.freshet.messages.live.ForecastRisk;
import org.freshet.messages.reading.Forecast;
import org.freshet.messages.reading.ReadingTime;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeletionAndImportTest {
  private static final String FIXED = "{'alertFlows': {'watch': 50, 'severe': 500}}";
  private static final Instant EARLY = Instant.parse("2026-03-01T00:00:00Z");
  private static final Instant LATE = Instant.parse("2026-03-02T00:00:00Z");
  private static final Deletion DELETION = new Deletion(1, "g", LiveRig.NOW.minusSeconds(60));

  private final Path state;
  private final LiveRig rig;

  DeletionAndImportTest(@TempDir Path state) {
    this.state = state;
    rig = new LiveRig(state.resolve("first"));
  }

  @AfterEach
  void close() {
    rig.close();
    assertThat(rig.letters).isEmpty();
  }

  private LiveRig forecast(Instant issued, int secondsAfterDeletion) {
    List<ReadingTime> times = List.of(ReadingTime.parse("2026-03-04"));
    Forecast forecast = new Forecast(1, "g", issued, times, List.of(List.of(20.0)));
    return rig.send(Topic.FORECASTS, forecast, DELETION.time().plusSeconds(secondsAfterDeletion));
  }

  private List<Instant> issuesJudgedAfter(Runnable change) {
    rig.read(Topic.FORECAST_RISK, ForecastRisk.class);
    change.run();
    rig.driver.advanceWallClockTime(LiveProcessor.FORECAST_DELAY.multipliedBy(2));
    return rig.read(Topic.FORECAST_RISK, ForecastRisk.class).stream()
        .filter(Objects::nonNull)
        .map(ForecastRisk::issued)
        .toList();
  }

  @Test
  void aDeletedGaugesForecastIsVoidWhetherItIsReadBeforeOrAfterTheDeletion() {
    forecast(EARLY, -2).send(Topic.DELETIONS, DELETION);
    forecast(LATE, -1);

    assertThat(issuesJudgedAfter(() -> rig.days(10))).isEmpty();
  }

  @Test
  void aNewGaugeKeepsItsForecastWhenTheOldOnesDeletionIsReadLate() {
    forecast(LATE, -1);
    forecast(EARLY, 1).send(Topic.FLOOD_STATUS, null).send(Topic.DELETIONS, DELETION);

    assertThat(issuesJudgedAfter(() -> rig.days(10))).containsExactly(EARLY);
  }

  @Test
  void aFitThatWasInFlightDoesNotJudgeANewGaugeOfTheSameId() {
    rig.days(10).send(Topic.FLOOD_STATUS, null).model();

    assertThat(rig.nextFingerprint("other").days(10, 900).live().returnPeriods()).isEmpty();
    assertThat(rig.alerts()).isEmpty();
    assertThat(rig.status("f").live().returnPeriods()).isNotEmpty();
  }

  @Test
  void aReplayedDeletionLeavesTheNewGaugesAlertStandingAndALaterOneClearsIt() {
    rig.settings(FIXED).days(10).send(Topic.FLOOD_STATUS, null).send(Topic.DELETIONS, DELETION);
    assertThat(rig.replay().arriving(LiveRig.NOW).days(10, 60).alerts()).hasSize(1);

    rig.replay().days(10).send(Topic.FLOOD_STATUS, null).send(Topic.DELETIONS, DELETION);
    assertThat(rig.alerts()).isEmpty();

    rig.send(Topic.DELETIONS, new Deletion(1, "g", LiveRig.NOW.plusSeconds(1)));
    assertThat(rig.alerts()).containsExactly("CLEARED g|2026-03-01|watch");
  }

  @Test
  void anImportedFloodRaisesNothingAndItsStandingAlertIsClearedWhenItEnds() {
    List<Alert> published = rig.settings(FIXED).days(10, 60).read(Topic.ALERTS, Alert.class);
    try (LiveRig other = new LiveRig(state.resolve("second"))) {
      other.publishedBefore.addAll(published);

      assertThat(other.settings(FIXED).importing().days(10, 60).alerts()).isEmpty();
      assertThat(other.live().level().id()).isEqualTo("watch");
      assertThat(other.arriving(LiveRig.NOW.plusSeconds(1)).days(70, 10).alerts())
          .containsExactly("CLEARED g|2026-03-01|watch");
    }
  }
}
