package org.freshet.simulation.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.freshet.simulation.SyntheticBasin;
import org.freshet.simulation.day.DaySettings;
import org.freshet.simulation.record.BasinRecord;
import org.freshet.statistics.Progress;
import org.freshet.statistics.Quantiles;
import org.junit.jupiter.api.Test;

class StartTest {
  private static final LocalDate FIRST = LocalDate.of(1981, 1, 1);
  private static final LocalDate FLOOD = LocalDate.of(2010, 6, 1);
  private static final double[] KEPT_A_DAY = {0.6, 0.85};

  /** Two linear reservoirs under the same rare storms, of which the last is by far the greatest. */
  private static BasinRecord reservoirs() {
    Random random = new Random(7);
    int days = (int) (FLOOD.toEpochDay() - FIRST.toEpochDay()) + 1;
    Double[][] flows = new Double[2][days];
    double[] stored = {1, 1};
    for (int day = 0; day < days; day++) {
      double storm = random.nextInt(40) == 0 ? 10 * random.nextExponential() : 0;
      for (int gauge = 0; gauge < 2; gauge++) {
        double rain = day == days - 2 ? 300 : (storm + 0.01) * (0.5 + random.nextDouble());
        stored[gauge] = KEPT_A_DAY[gauge] * stored[gauge] + rain;
        flows[gauge][day] = stored[gauge];
      }
    }
    return BasinRecord.of(
        SyntheticBasin.GAUGES,
        List.of(
            SyntheticBasin.flows("upper", FIRST.toString(), flows[0]),
            SyntheticBasin.flows("lower", FIRST.toString(), flows[1])));
  }

  @Test
  void aRecordFloodRecedesAtEachRiversOwnRate() {
    BasinRecord record = reservoirs();
    List<double[][]> traces = new ArrayList<>();
    TracePlan week = new TracePlan(FLOOD.plusDays(1), 7, 300, true, 0);

    Simulation.fit(record, DaySettings.DEFAULTS, week, Progress.SILENT)
        .run((number, flows) -> traces.add(flows), Progress.SILENT);

    for (int gauge = 0; gauge < 2; gauge++) {
      for (int day = 0; day < week.days(); day++) {
        assertThat(median(traces, gauge, day))
            .isCloseTo(
                record.flowsOn(FLOOD)[gauge] * Math.pow(KEPT_A_DAY[gauge], day + 1),
                withinPercentage(5));
      }
    }
  }

  private static double median(List<double[][]> traces, int gauge, int day) {
    return Quantiles.of(traces.stream().mapToDouble(flows -> flows[gauge][day]).toArray(), 0.5)[0];
  }
}
