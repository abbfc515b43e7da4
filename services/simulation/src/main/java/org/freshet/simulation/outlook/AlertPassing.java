package org.freshet.simulation.outlook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freshet.messages.basin.Outlook.AlertChances;
import org.freshet.messages.basin.Outlook.GaugeChance;
import org.freshet.messages.settings.AlertLevel;

/** Counts the traces in which gauges reach their alert levels' flows. */
record AlertPassing(List<String> gauges, List<AlertFlows> alertFlows, List<double[][]> traces) {

  /** A level that some gauge lacks is left out: its chances would read too low. */
  List<AlertChances> chances() {
    return AlertLevel.raised().stream()
        .filter(level -> without(level).isEmpty())
        .map(this::chances)
        .toList();
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (AlertLevel level : AlertLevel.raised()) {
      if (!without(level).isEmpty()) {
        warnings.add(
            "no chances of a %s alert: its flow is not known at %s"
                .formatted(level.id(), without(level)));
      }
    }
    String finer = gaugesWhere(flows -> !flows.daily());
    if (!finer.isEmpty()) {
      warnings.add(
          "the chances are too low at %s, where alerts judge means over less than a day: these flows are daily means"
              .formatted(finer));
    }
    return warnings;
  }

  private String without(AlertLevel level) {
    return gaugesWhere(flows -> flows.marks().of(level) == null);
  }

  private String gaugesWhere(Predicate<AlertFlows> test) {
    return IntStream.range(0, gauges.size())
        .filter(gauge -> test.test(alertFlows.get(gauge)))
        .mapToObj(gauges::get)
        .collect(Collectors.joining(", "));
  }

  private AlertChances chances(AlertLevel level) {
    int[] passing = new int[traces.size()];
    List<GaugeChance> each = new ArrayList<>();
    for (int gauge = 0; gauge < gauges.size(); gauge++) {
      double mark = Objects.requireNonNull(alertFlows.get(gauge).marks().of(level));
      double count = 0;
      for (int trace = 0; trace < passing.length; trace++) {
        if (Arrays.stream(traces.get(trace)[gauge]).anyMatch(flow -> flow >= mark)) {
          passing[trace]++;
          count++;
        }
      }
      each.add(new GaugeChance(gauges.get(gauge), mark, count / passing.length));
    }
    return new AlertChances(
        level.id(), share(passing, 1), share(passing, 2), share(passing, gauges.size()), each);
  }

  private static double share(int[] passing, int atLeast) {
    return (double) Arrays.stream(passing).filter(count -> count >= atLeast).count()
        / passing.length;
  }
}
