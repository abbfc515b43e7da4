package org.freshet.ingest.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.freshet.ingest.MadeUpRiver.annualFloods;
import static org.freshet.ingest.MadeUpRiver.reading;
import static org.freshet.ingest.MadeUpRiver.settings;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.freshet.ingest.MadeUpRiver;
import org.freshet.messages.flood.DailyFlows;
import org.freshet.messages.flood.FloodStatus;
import org.freshet.messages.flood.Trend;
import org.freshet.messages.reading.Arrival;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.reading.ReadingBatch;
import org.freshet.messages.reading.ReadingTime;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GaugeKeeperTest {
  private final KeptGauge gauge = new KeptGauge();

  private KeptGauge send(String time, @Nullable Double flow) {
    return gauge.send(List.of(reading(time, flow)));
  }

  @Test
  void aBackfillCostsOneExtractionOnceItSettles() {
    List<Reading> record = annualFloods(12).readings();
    for (int from = 0; from < record.size(); from += 100) {
      gauge.send(record.subList(from, Math.min(from + 100, record.size()))).after(100);
    }
    assertThat(gauge.series).isEmpty();
    assertThat(gauge.status().pending()).isTrue();

    gauge.settle();
    assertThat(gauge.series).hasSize(1);
    assertThat(gauge.status().pending()).isFalse();
    assertThat(gauge.status().fingerprint()).isEqualTo(gauge.lastSeries().fingerprint());
  }

  @Test
  void aFeedThatNeverPausesIsStillExtracted() {
    for (int i = 0; i <= GaugeKeeper.LONGEST_WAIT / 400; i++) {
      send(MadeUpRiver.START.plusDays(i).toString(), 5.0).after(400);
    }

    assertThat(gauge.series).hasSize(1);
  }

  @Test
  void aRepeatCostsNoExtractionAndAHarmlessRevisionPublishesNoSeries() {
    gauge.send(annualFloods(12).readings()).settle();
    Arrival repeat = gauge.next();

    gauge.deliver(ReadingBatch.of("g", annualFloods(12).readings()), repeat).settle();
    assertThat(gauge.extractions).isEqualTo(1);
    assertThat(gauge.status().arrival()).isEqualTo(repeat);
    send("1965-07-01", 11.0).settle();
    assertThat(gauge.series).hasSize(1);
  }

  @Test
  void aReadingCostsTheSameWithOneYearStoredOrAHundred() {
    List<Integer> calls = new ArrayList<>();
    for (int years : new int[] {1, 100}) {
      List<Reading> record = annualFloods(100).set("2060-10-01", 10).readings();
      KeptGauge kept =
          new KeptGauge().send(record.subList(record.size() - 365 * years, record.size())).settle();
      kept.storeCalls = 0;
      for (Reading next :
          MadeUpRiver.steady(0, 0).set("2060-10-02", 10, 300, 200, 20, 10).readings()) {
        kept.send(List.of(next)).settle();
      }
      assertThat(kept.extractions).isEqualTo(1);
      calls.add(kept.storeCalls);
    }

    assertThat(calls.get(1)).isEqualTo(calls.get(0)).isLessThan(100);
  }

  @Test
  void anUploadIsJudgedOnItsFinalStateAlone() {
    gauge.send(annualFloods(12).readings()).settle().statuses.clear();
    List<Reading> flood = List.of(reading("1972-10-01", 10.0), reading("1972-10-02", 900.0));

    gauge.deliver(new ReadingBatch("g", flood, true, false), gauge.next()).settle().restart();
    assertThat(gauge.status().pending()).isTrue();
    gauge.send(List.of(reading("1972-10-03", 20.0), reading("1972-10-04", 10.0))).settle();
    assertThat(gauge.statuses).allMatch(status -> status.flood() == null);
    assertThat(gauge.status().newest().time().text()).isEqualTo("1972-10-04");
    assertThat(gauge.status().pending()).isFalse();
  }

  @Test
  void anUploadWhoseRestNeverComesIsJudgedAfterATimeOut() {
    gauge
        .deliver(new ReadingBatch("g", annualFloods(12).readings(), true, false), gauge.next())
        .settle();
    assertThat(gauge.series).isEmpty();

    assertThat(gauge.after(GaugeKeeper.UPLOAD_TIME_OUT).settle().lastSeries().size()).isEqualTo(12);
  }

  @Test
  void erasingDeletesEveryKeyAndAnOlderMessageDoesNotBringTheGaugeBack() {
    gauge.send(annualFloods(3).readings()).settle();
    Arrival overtaken = gauge.next();
    assertThat(gauge.topics).hasSize(6);

    gauge.deliver(ReadingBatch.erasing("g"), gauge.next()).restart();
    gauge
        .deliver(ReadingBatch.of("g", annualFloods(1).readings()), overtaken)
        .set(settings("{'yearStart': 4}"));
    assertThat(gauge.settle().topics).containsOnlyKeys("deletions g");
  }

  @Test
  void anErasureThatIsDeliveredLateSparesWhatReachedKafkaAfterIt() {
    gauge.send(annualFloods(3).readings()).settle();
    Arrival erasure = gauge.next();
    send("1961-06-01", 7.0).deliver(ReadingBatch.erasing("g"), erasure).settle();

    assertThat(gauge.dailyFlows().values())
        .containsExactly(new DailyFlows(1, "g", LocalDate.of(1961, 6, 1), List.of(7.0)));
    assertThat(gauge.lastSeries().size()).isZero();
  }

  @Test
  void aGaugeThatIsLoadedAgainAfterErasurePublishesItsSeriesAgain() {
    gauge
        .send(annualFloods(3).readings())
        .settle()
        .deliver(ReadingBatch.erasing("g"), gauge.next());

    assertThat(gauge.send(annualFloods(3).readings()).settle().topics).hasSize(7);
  }

  @Test
  void withdrawingTheNewestReadingGoesBackToTheOneBefore() {
    send("2026-03-01", 10.0);
    send("2026-03-02", 12.0);
    send("2126-03-03", 99.0);
    FloodStatus.Newest newest = send("2126-03-03", null).status().newest();

    assertThat(newest)
        .isEqualTo(
            new FloodStatus.Newest(
                ReadingTime.parse("2026-03-02"),
                12,
                Trend.RISING,
                Instant.parse("2026-03-05T00:00:00Z")));
  }

  @Test
  void theTrendOfFinerReadingsIgnoresARipple() {
    send("2026-03-01T03:00:00Z", 100.0);
    assertThat(gauge.status().newest().trend()).isEqualTo(Trend.UNKNOWN);
    send("2026-03-01T05:45:00Z", 79.0);
    send("2026-03-01T06:00:00Z", 81.0);

    assertThat(gauge.status().newest().trend()).isEqualTo(Trend.FALLING);
    assertThat(gauge.status().newest().staleAt()).isEqualTo("2026-03-01T12:00:00Z");
  }

  @Test
  void aFixedAlertFlowStartsAFloodAtANewGauge() {
    gauge.set(settings("{'alertFlows': {'warning': 80}}"));

    assertThat(send("2026-03-01T03:00:00Z", 79.0).status().flood()).isNull();
    assertThat(send("2026-03-01T03:15:00Z", 80.0).status().flood().highestReading()).isEqualTo(80);
  }

  @Test
  void inABacklogCalmStatusesAreSkippedButNoneOfAFlood() {
    gauge.send(annualFloods(12).readings()).settle().statuses.clear();
    double[] flows = {10, 11, 12, 200, 100, 40, 10, 10, 9};
    for (int i = 0; i < flows.length; i++) {
      Arrival longAgo = new Arrival(gauge.now - GaugeKeeper.BACKLOG, 0, 10 + i);
      gauge.deliver(
          ReadingBatch.of("g", List.of(reading("1972-10-0" + (i + 1), flows[i]))), longAgo);
    }
    gauge.settle();

    assertThat(gauge.statuses)
        .extracting(status -> status.newest().discharge())
        .containsExactly(200.0, 100.0, 40.0, 10.0, 9.0);
  }

  @ParameterizedTest
  @CsvSource({
    "2099-12-30, 2109-12-31, 2099-12-31",
    "2099-12-31T23:00:00Z, 2100-12-31T23:15:00Z, 2099-12-31T23:30:00Z",
    "2099-12-31T23:00:00Z, 2100-02-01, 2099-12-31T23:30:00Z"
  })
  void aMistypedFutureDateNeitherEndsAFloodNorHidesTheNextReading(
      String first, String mistyped, String next) {
    gauge.set(settings("{'alertFlows': {'warning': 80}}"));
    send(first, 90.0);
    assertThat(send(mistyped, 5.0).settle().status().flood()).isNotNull();

    FloodStatus status = send(next, 200.0).status();
    assertThat(status.newest().time().text()).isEqualTo(next);
    assertThat(status.flood().highestReading()).isEqualTo(200);
    assertThat(status.future().text()).isEqualTo(mistyped);
    assertThat(send(mistyped, null).status().future()).isNull();
  }

  @Test
  void anExerciseMayRunOnFromTodayIntoTheFuture() {
    for (int day = 1; day <= 9; day++) {
      assertThat(send("2100-01-0" + day, 10.0).status().newest().time().text())
          .isEqualTo("2100-01-0" + day);
    }
  }
}
