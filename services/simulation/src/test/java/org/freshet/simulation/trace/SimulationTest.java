package org.freshet.simulation.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.freshet.simulation.SyntheticBasin.BETWEEN;
import static org.freshet.simulation.SyntheticBasin.GAUGES;
import static org.freshet.simulation.SyntheticBasin.PERSISTENCE;
import static org.freshet.simulation.SyntheticBasin.tau;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.freshet.messages.flood.DailyFlows;
import org.freshet.simulation.SyntheticBasin;
import org.freshet.simulation.day.DaySettings;
import org.freshet.simulation.day.Lags;
import org.freshet.simulation.record.BasinRecord;
import org.freshet.statistics.Progress;
import org.freshet.statistics.Quantiles;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.numeric.StandardNormal;
import org.freshet.statistics.vine.VineStructure;
import org.junit.jupiter.api.Test;

class SimulationTest {
  private static final BasinRecord RECORD = SyntheticBasin.record(40);
  private static final TracePlan LEAP_WEEK = plan("2024-02-26", 6, 2000, false);

  private final List<double[][]> traces = new ArrayList<>();

  private static TracePlan plan(String start, int days, int traces, boolean conditional) {
    return new TracePlan(LocalDate.parse(start), days, traces, conditional, 0);
  }

  private SimulationReport run(BasinRecord record, Lags lags, TracePlan plan) {
    traces.clear();
    return Simulation.fit(
            record, new DaySettings(lags, VineStructure.REGULAR, 7), plan, Progress.SILENT)
        .run((number, flows) -> traces.add(flows), Progress.SILENT);
  }

  private static LocalDate wettest(BasinRecord record, Predicate<LocalDate> among) {
    return Arrays.stream(record.days(among))
        .mapToObj(LocalDate::ofEpochDay)
        .max(Comparator.comparingDouble(date -> record.flowsOn(date)[0]))
        .orElseThrow();
  }

  private DoubleStream flowsAt(int gauge) {
    return traces.stream().flatMapToDouble(flows -> Arrays.stream(flows[gauge]));
  }

  @Test
  void theFullModelKeepsTheDependenceAndTheMeanOfTheProcess() {
    SimulationReport report = run(RECORD, Lags.FULL, LEAP_WEEK);
    assertThat(report.pairs().get(0).simulated()).isCloseTo(tau(BETWEEN), within(0.06));
    assertThat(report.gauges())
        .allSatisfy(
            gauge -> {
              assertThat(gauge.simulated().lagTau()).isCloseTo(tau(PERSISTENCE), within(0.06));
              assertThat(gauge.simulated().mean())
                  .isCloseTo(10 * Math.exp(0.125), withinPercentage(10));
            });
  }

  @Test
  void everyGaugeOfALongChainKeepsItsPersistence() {
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(Seeds.generator(3));
    List<String> gauges = IntStream.range(0, 10).mapToObj(Integer::toString).toList();
    Double[][] flows = new Double[gauges.size()][365 * 15];
    double[] scores = new double[gauges.size()];
    for (int day = 0; day < flows[0].length; day++) {
      double storm = normal.sample();
      for (int gauge = 0; gauge < scores.length; gauge++) {
        storm = 0.95 * storm + 0.31 * normal.sample();
        scores[gauge] = 0.6 * scores[gauge] + 0.8 * storm;
        flows[gauge][day] = SyntheticBasin.flow(scores[gauge]);
      }
    }
    List<DailyFlows> years =
        gauges.stream()
            .map(id -> SyntheticBasin.flows(id, "2000-01-01", flows[gauges.indexOf(id)]))
            .toList();
    SimulationReport report =
        run(BasinRecord.of(gauges, years), Lags.FULL, plan("2020-06-01", 2, 1000, false));
    assertThat(report.gauges())
        .allSatisfy(
            gauge -> assertThat(gauge.simulated().lagTau()).isCloseTo(tau(0.6), within(0.13)));
  }

  @Test
  void theSpatialModelHasNoPersistence() {
    SimulationReport report = run(RECORD, Lags.SPATIAL, LEAP_WEEK);
    assertThat(report.gauges().get(0).simulated().lagTau()).isCloseTo(0, within(0.02));
    assertThat(report.largestTauError()).isGreaterThan(0.4);
  }

  @Test
  void conditionalTracesSetOutFromTheDayBefore() {
    LocalDate wettest = wettest(RECORD, date -> date.getDayOfYear() == date.lengthOfYear());
    double before = RECORD.flowsOn(wettest)[0];
    run(RECORD, Lags.FULL, plan(wettest.plusDays(1).toString(), 1, 2000, true));
    assertThat(Quantiles.of(flowsAt(0).toArray(), 0.5)[0])
        .isCloseTo(10 * Math.pow(before / 10, PERSISTENCE), withinPercentage(15));
  }

  /** The medians at the upper gauge after both gauges had a flow that the record never saw. */
  private double[] mediansAfter(double flow) {
    List<DailyFlows> years = new ArrayList<>(SyntheticBasin.years(10, SyntheticBasin::flow));
    GAUGES.forEach(gauge -> years.add(SyntheticBasin.flows(gauge, "2000-06-01", flow)));
    SimulationReport report =
        run(BasinRecord.of(GAUGES, years), Lags.FULL, plan("2000-06-02", 8, 500, true));
    assertThat(report.warnings()).anyMatch(warning -> warning.contains("an extrapolation"));
    return IntStream.range(0, 8)
        .mapToDouble(
            day ->
                Quantiles.of(traces.stream().mapToDouble(flows -> flows[0][day]).toArray(), 0.5)[0])
        .toArray();
  }

  @Test
  void aFloodFarBeyondTheRecordRecedesFromItsOwnHeight() {
    double[] medians = mediansAfter(200);

    assertThat(Arrays.stream(medians).map(flow -> -flow).toArray()).isSorted();
    assertThat(medians[0]).isBetween(100.0, 200.0);
  }

  @Test
  void aDroughtBelowTheRecordRecoversFromItsOwnDepth() {
    double[] medians = mediansAfter(0.5);

    assertThat(medians).isSorted();
    assertThat(medians[0]).isBetween(0.5, 2.0);
  }

  @Test
  void conditionalTracesClaimNoErrorInTau() {
    assertThat(run(RECORD, Lags.RDV, plan("2000-06-02", 2, 10, true)).largestTauError()).isNull();
  }

  @Test
  void aStartWithoutTheDayBeforeIsRefusedUnlessUnconditional() {
    assertThatThrownBy(() -> run(RECORD, Lags.RDV, plan("2030-06-01", 1, 1, true)))
        .hasMessageContainingAll("no flow on 2030-05-31 at upper", "unconditionally");
    assertThat(run(RECORD, Lags.RDV, plan("2030-06-01", 1, 1, false)).conditional()).isFalse();
  }

  @Test
  void aTraceDoesNotDependOnHowManyAreDrawn() {
    run(RECORD, Lags.RDV, plan("2000-12-31", 2, 3, true));
    double[][] third = traces.get(2);
    run(RECORD, Lags.RDV, plan("2000-12-31", 2, 11_000, true));
    assertThat(traces).hasSize(11_000);
    assertThat(traces.get(2)).isDeepEqualTo(third);
  }

  @Test
  void anEphemeralRiverIsDryAsOftenAsInItsRecordAndNeverNegative() {
    BasinRecord record =
        BasinRecord.of(
            GAUGES, SyntheticBasin.years(40, z -> Math.max(0, SyntheticBasin.flow(z) - 10)));
    SimulationReport report = run(record, Lags.FULL, LEAP_WEEK);
    assertThat(flowsAt(0).min().orElseThrow()).isZero();
    assertThat(flowsAt(0).filter(flow -> flow == 0).count() / 12_000.0)
        .isCloseTo(0.5, within(0.08));
    assertThat(report.gauges().get(0).simulated().lagTau())
        .isCloseTo(report.gauges().get(0).observed().lagTau(), within(0.1));
  }

  @Test
  void aHeavyTailIsHeldUnderTheCeilingAndCounted() {
    BasinRecord record =
        BasinRecord.of(GAUGES, SyntheticBasin.years(4, z -> 1 / StandardNormal.cdf(-z)));
    String flood = wettest(record, date -> true).toString();
    SimulationReport report = run(record, Lags.FULL, plan(flood, 3, 10_000, false));
    assertThat(flowsAt(0).max().orElseThrow()).isEqualTo(2 * record.greatestFlow(0));
    assertThat(report.warnings()).anyMatch(w -> w.contains("of 60000 simulated flows were held"));
  }
}
