package org.freshet.cli.basin;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.freshet.messages.basin.Outlook.DayFlows;
import org.freshet.simulation.trace.TraceSink;

/** The spread of the traces day by day. It keeps a bounded part of them, however many there are. */
final class TraceFans implements TraceSink {
  private static final int MOST_TRACES = 1_000;
  private static final int MOST_DAYS = 366;

  /** One gauge's quantiles, from so many traces. */
  record Fan(String gauge, int traces, List<DayFlows> days) {}

  private final List<double[][]> kept = new ArrayList<>();
  private final List<String> gauges;
  private final List<LocalDate> dates;

  TraceFans(List<String> gauges, List<LocalDate> dates) {
    this.gauges = gauges;
    this.dates = dates.subList(0, Math.min(dates.size(), MOST_DAYS));
  }

  /** A sink that passes each trace to this and to the other. */
  TraceSink and(TraceSink other) {
    return (trace, flows) -> {
      accept(trace, flows);
      other.accept(trace, flows);
    };
  }

  @Override
  public void accept(int trace, double[][] flows) {
    if (kept.size() < MOST_TRACES) {
      kept.add(
          Arrays.stream(flows)
              .map(days -> Arrays.copyOf(days, dates.size()))
              .toArray(double[][]::new));
    }
  }

  List<Fan> fans() {
    return IntStream.range(0, gauges.size()).mapToObj(this::fan).toList();
  }

  private Fan fan(int gauge) {
    List<DayFlows> days =
        IntStream.range(0, dates.size()).mapToObj(day -> spread(gauge, day)).toList();
    return new Fan(gauges.get(gauge), kept.size(), days);
  }

  private DayFlows spread(int gauge, int day) {
    double[] flows = kept.stream().mapToDouble(trace -> trace[gauge][day]).toArray();

    return DayFlows.of(dates.get(day), flows);
  }
}
