package org.freshet.simulation.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.statistics.descriptive.DoubleStatistics;
import org.apache.commons.statistics.descriptive.Statistic;
import org.freshet.simulation.trace.SimulationReport.Summary;
import org.freshet.statistics.Quantiles;
import org.freshet.statistics.dependence.KendallTau;

/**
 * The statistics of runs of consecutive days, whether traces or stretches of the record. Moments
 * take in every run. Quantiles and taus need the flows themselves, and use the first runs only.
 */
final class FlowRuns {
  private static final double[] PROBABILITIES = {0.05, 0.25, 0.5, 0.75, 0.95, 0.99};

  private final List<DoubleStatistics> moments;
  private final List<double[][]> kept = new ArrayList<>();
  private long room;

  /** Keeps runs until it holds this many flows. */
  FlowRuns(int gauges, long flowsToKeep) {
    room = flowsToKeep;
    moments =
        Stream.generate(
                () ->
                    DoubleStatistics.of(
                        Statistic.MEAN, Statistic.STANDARD_DEVIATION, Statistic.SKEWNESS))
            .limit(gauges)
            .toList();
  }

  /** Adds a run of flows by gauge and then by day. */
  void add(double[][] flows) {
    for (int gauge = 0; gauge < flows.length; gauge++) {
      Arrays.stream(flows[gauge]).forEach(moments.get(gauge));
    }
    if (room > 0) {
      kept.add(flows);
      room -= (long) flows.length * flows[0].length;
    }
  }

  Summary summary(int gauge) {
    double[] levels = Quantiles.of(column(gauge, 0, 0), PROBABILITIES);
    Map<String, Double> quantiles = new LinkedHashMap<>();
    for (int i = 0; i < levels.length; i++) {
      quantiles.put(Double.toString(PROBABILITIES[i]), levels[i]);
    }
    double[] before = column(gauge, 0, 1);
    return new Summary(
        moment(gauge, Statistic.MEAN),
        moment(gauge, Statistic.STANDARD_DEVIATION),
        moment(gauge, Statistic.SKEWNESS),
        quantiles,
        before.length < 2 ? null : KendallTau.of(before, column(gauge, 1, 0)));
  }

  double tau(int first, int second) {
    return KendallTau.of(column(first, 0, 0), column(second, 0, 0));
  }

  /** Flows that are all alike, or too few, have no skew. */
  private double moment(int gauge, Statistic statistic) {
    double value = moments.get(gauge).getAsDouble(statistic);
    return Double.isNaN(value) ? 0 : value;
  }

  /** A gauge's flows, without so many days at the start and at the end of each run. */
  private double[] column(int gauge, int skipFirst, int skipLast) {
    return kept.stream()
        .flatMapToDouble(run -> Arrays.stream(run[gauge], skipFirst, run[gauge].length - skipLast))
        .toArray();
  }
}
