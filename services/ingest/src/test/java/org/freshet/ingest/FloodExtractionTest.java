package org.freshet.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.freshet.ingest.MadeUpRiver.annualFloods;
import static org.freshet.ingest.MadeUpRiver.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.freshet.hydrology.Samples;
import org.freshet.hydrology.StepAveraging;
import org.freshet.hydrology.StepGrid;
import org.freshet.messages.Json;
import org.freshet.messages.flood.Flood;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.flood.FloodSeries.SkippedYear;
import org.freshet.messages.flood.RiverTraits;
import org.freshet.messages.flood.Variable;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.settings.FloodSettings;
import org.freshet.messages.settings.GaugeSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FloodExtractionTest {
  private static List<Double> peaks(FloodSeries series) {
    return series.events().stream().map(Flood::peak).toList();
  }

  @Test
  void eachClosedYearGivesTheFloodOfItsGreatestFlow() {
    FloodSeries series = annualFloods(12).set("1972-10-01", 10, 10, 900, 10).floods("{}");

    assertThat(series.problem()).isNull();
    assertThat(series.eventsPerYear()).isEqualTo(1);
    assertThat(peaks(series)).hasSize(12).startsWith(101.0).endsWith(112.0);
    Flood first = series.events().get(0);
    assertThat(first.start().text()).isEqualTo("1961-02-28");
    assertThat(first.end().text()).isEqualTo("1961-03-04");
    assertThat(first.volume()).isCloseTo(211 * 0.0864, within(1e-9));
    assertThat(first.duration()).isEqualTo(120);
    assertThat(first.hydrograph()).containsExactly(10.0, 40.0, 101.0, 50.0, 10.0);
  }

  @Test
  void theEarliestOfEqualPeaksIsTheYears() {
    FloodSeries series = annualFloods(1).set("1961-01-10", 101).floods("{}");

    assertThat(series.events())
        .extracting(flood -> flood.peakTime().text())
        .containsExactly("1961-01-10");
  }

  @Test
  void aYearClosesWithItsLastStepAndStartsInTheMonthThatIsSet() {
    assertThat(annualFloods(2).remove("1962-09-30", 1).floods("{}").events()).hasSize(1);
    assertThat(annualFloods(2).floods("{'yearStart': 1}").skipped())
        .containsExactly(
            new SkippedYear(1960, "only 92 of its 366 days have a flow, under the 90% needed"));
  }

  @Test
  void aFloodAcrossTheYearsEndCountsOnce() {
    FloodSeries series = annualFloods(2).set("1961-09-29", 200, 500, 400, 150).floods("{}");

    assertThat(peaks(series)).containsExactly(500.0, 102.0);
  }

  @Test
  void everySkippedYearIsListedWithItsReason() {
    MadeUpRiver river =
        annualFloods(5).remove("1961-05-01", 40).remove("1962-03-03", 3).remove("1962-10-01", 365);

    assertThat(river.set("1965-09-29", 300, 400).floods("{}").skipped())
        .containsExactly(
            new SkippedYear(1961, "only 325 of its 365 days have a flow, under the 90% needed"),
            new SkippedYear(1962, "a gap in the record touches the flood of 1962-03-02"),
            new SkippedYear(1963, "no readings"),
            new SkippedYear(1965, "its flood is still running"));
    assertThat(peaks(river.floods("{'minCoverage': 0.5}"))).containsExactly(101.0, 104.0);
  }

  @Test
  void aYearWithoutFlowLowersTheEventsPerYear() {
    FloodSeries series =
        annualFloods(4).set("1961-10-01", new double[365]).set("1962-10-01", 0).floods("{}");

    assertThat(series.eventsPerYear()).isEqualTo(0.75);
    assertThat(series.skipped()).containsExactly(new SkippedYear(1962, "no flow all year"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"hydrograph", "window:72h"})
  void volumeSamplingPicksTheFullestFloodAndNotTheHighest(String extent) {
    MadeUpRiver river = annualFloods(1).set("1961-06-01", 70, 80, 90, 80, 70);

    assertThat(peaks(river.floods("{'volume': '" + extent + "'}"))).containsExactly(101.0);
    assertThat(peaks(river.floods("{'sampling': 'annual-volume', 'volume': '" + extent + "'}")))
        .containsExactly(90.0);
  }

  @Test
  void peaksOverAThresholdNeedBothTimeAndATroughBetweenThem() {
    MadeUpRiver river =
        steady(1, 10)
            .set("1961-01-01", 100, 10, 90)
            .set("1961-03-01", 110, 80, 80, 80, 80, 80, 80, 80, 95)
            .set("1961-06-01", 120, 10, 10, 10, 10, 10, 10, 10, 85)
            .set("1961-08-01", 50);

    FloodSeries series = river.floods("{'sampling': 'threshold:50'}");
    assertThat(peaks(series)).containsExactly(100.0, 110.0, 120.0, 85.0);
    assertThat(series.variables().get(0).threshold()).isEqualTo(50);
  }

  @Test
  void theRateCountsOnlyTheYearsObserved() {
    FloodSeries series =
        annualFloods(4).remove("1962-04-01", 183).floods("{'sampling': 'threshold:60'}");

    assertThat(series.eventsPerYear()).isCloseTo(4 / ((1461 - 183) / 365.25), within(1e-12));
  }

  @Test
  void aRateSetsTheThresholdFromTheClosedYearsAlone() {
    MadeUpRiver river = annualFloods(10);
    FloodSeries closed = river.floods("{'sampling': 'pot:0.5'}");
    FloodSeries later =
        river
            .set("1970-10-01", 10, 10, 900, 10, 10, 10, 10, 10, 10)
            .floods("{'sampling': 'pot:0.5'}");

    assertThat(peaks(closed)).containsExactly(106.0, 107.0, 108.0, 109.0, 110.0);
    assertThat(peaks(later)).hasSize(6).endsWith(900.0);
    assertThat(later.variables().get(0).threshold()).isEqualTo(105);
  }

  @ParameterizedTest
  @ValueSource(strings = {"annual", "pot:1"})
  void calmDaysAndARunningFloodLeaveTheFingerprintAlone(String sampling) {
    String settings = "{'sampling': '" + sampling + "', 'baseflow': 'eckhardt'}";

    assertThat(
            annualFloods(12).set("1972-10-01", 10, 11, 12, 300, 200).floods(settings).fingerprint())
        .isEqualTo(annualFloods(12).floods(settings).fingerprint());
  }

  @Test
  void aRecordThatCannotBeAssessedSaysWhyAndWhetherMoreReadingsHelp() {
    assertProblem(annualFloods(9).floods("{}"), "it has 9 floods", true);
    assertProblem(steady(0, 1).floods("{}"), "no readings", true);
    assertProblem(steady(12, 7).floods("{}"), "constant at 7 m³/s", false);
    assertProblem(steady(12, 0).floods("{}"), "never above zero", false);
    assertProblem(annualFloods(12).floods("{'sampling': 'threshold:500'}"), "is 112 m³/s", false);
    assertProblem(annualFloods(12).floods("{'step': 'PT1H'}"), "only daily values", false);
    assertProblem(
        annualFloods(12).floods("{'variables': ['duration']}"), "the same duration", false);
  }

  private static void assertProblem(FloodSeries series, String reason, boolean collecting) {
    assertThat(series.problem().reason()).contains(reason);
    assertThat(series.problem().collecting()).isEqualTo(collecting);
  }

  @Test
  void aRippleBesideAGapIsNoFlood() {
    MadeUpRiver river =
        annualFloods(1).remove("1961-06-01", 30).set("1961-07-01", 80, 82, 79, 70, 60, 30);

    FloodSeries series = river.floods("{'sampling': 'threshold:50'}");
    assertThat(peaks(series)).containsExactly(101.0);
    assertThat(series.skipped())
        .containsExactly(
            new SkippedYear(1961, "a gap in the record touches the flood of 1961-07-02"));
  }

  @Test
  void losingTheGreatestFloodToAGapGivesAWarning() {
    FloodSeries series =
        annualFloods(12).set("1965-07-01", 400).remove("1965-07-02", 9).floods("{}");

    assertThat(series.warnings()).anyMatch(warning -> warning.contains("400 m³/s on 1965-07-01"));
  }

  @Test
  void aLoneSpikeIsKeptAndFlagged() {
    FloodSeries series = annualFloods(12).set("1965-07-01", 9999).floods("{}");

    assertThat(peaks(series)).contains(9999.0);
    assertThat(series.warnings()).anyMatch(warning -> warning.contains("9999 m³/s on 1965-07-01"));
  }

  @Test
  void annualPeaksStandAloneAndNeverMixWithDailyValues() {
    List<Reading> peaks = new ArrayList<>();
    for (int year = 1961; year <= 1972; year++) {
      peaks.add(new Reading(ReadingTime.parse(year + "-03-02"), year + 0.5, true));
    }
    FloodSeries alone = FloodExtraction.of("g", GaugeSettings.DEFAULTS, peaks);
    peaks.addAll(annualFloods(3).readings());
    FloodSeries withShortRecord = FloodExtraction.of("g", GaugeSettings.DEFAULTS, peaks);
    peaks.addAll(annualFloods(12).readings());

    assertThat(alone.problem()).isNull();
    assertThat(alone.variables())
        .singleElement()
        .extracting(Variable::description)
        .asString()
        .contains("instantaneous");
    assertThat(withShortRecord.variables()).isEqualTo(alone.variables());
    assertThat(FloodExtraction.of("g", GaugeSettings.DEFAULTS, peaks))
        .isEqualTo(annualFloods(12).floods("{}"));
  }

  @Test
  void theHalfLifeAndRecessionAreThoseOfAnExponentialRiver() {
    MadeUpRiver river = steady(2, 0);
    double[] fall =
        IntStream.range(0, 200).mapToDouble(day -> 1000 * Math.pow(0.93, day)).toArray();
    Samples.Builder days = new Samples.Builder();
    river
        .set("1960-11-01", fall)
        .readings()
        .forEach(day -> days.add(ReadingKind.tick(day), ReadingKind.flow(day)));
    StepAveraging steps =
        new StepAveraging(StepGrid.of(FloodSettings.DEFAULTS), days.build(), Samples.NONE);

    RiverTraits traits =
        new ClosedYears(FloodSettings.DEFAULTS, steps.between(steps.first(), steps.last())).river;
    assertThat(traits.recession()).isEqualTo(0.93);
    assertThat(traits.halfLife()).isCloseTo(24 * Math.log(0.5) / Math.log(0.93), within(5.0));
  }

  @Test
  void theLargestSeriesThatIsAssessedStaysUnder400Kilobytes() {
    double[] flows = MadeUpRiver.storms(new Random(3), 103 * 365);
    Arrays.setAll(flows, i -> flows[i] * 0.028316846592);
    FloodSeries series =
        steady(0, 0)
            .set("1900-10-01", flows)
            .floods("{'sampling': 'pot:12', 'variables': ['peak', 'volume', 'duration']}");

    assertThat(series.size()).isBetween(1_200, Obstacles.MOST_FLOODS);
    assertThat(Json.write(series).length).isLessThan(400_000);
    for (int i = 0; i < series.size(); i++) {
      Flood flood = series.events().get(i);
      double mean = flood.hydrograph().stream().mapToDouble(flow -> flow).average().orElseThrow();
      assertThat(mean * flood.duration() * 0.0036).isCloseTo(flood.volume(), withinPercentage(0.1));
      assertThat(
              i == 0
                  || series.events().get(i - 1).end().text().compareTo(flood.start().text()) <= 0)
          .as("floods do not overlap")
          .isTrue();
    }
  }
}
