package org.freshet.simulation.record;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.freshet.messages.flood.DailyFlows;
import org.freshet.statistics.BadInputException;

/** One gauge's flows by epoch day. */
final class GaugeDays {
  private final String id;
  private final int first;

  /** The flow, or minus the days of a dry spell so far, or NaN for a gap. */
  private final double[] wetness;

  private final BitSet negative = new BitSet();

  private GaugeDays(String id, NavigableMap<Integer, Double> flows) {
    this.id = id;
    first = flows.firstKey();
    wetness = new double[flows.lastKey() - first + 1];
    Arrays.fill(wetness, Double.NaN);
    flows.forEach(
        (day, flow) -> {
          int i = day - first;
          boolean wasDry = i > 0 && wetness[i - 1] < 0;
          wetness[i] = flow > 0 ? flow : wasDry ? wetness[i - 1] - 1 : -1;
          negative.set(i, flow < 0);
        });
  }

  /** Takes this gauge's years from among those of all. */
  static GaugeDays of(String id, List<DailyFlows> years) {
    NavigableMap<Integer, Double> flows = new TreeMap<>();
    for (DailyFlows year : years) {
      for (int i = 0; year.gauge().equals(id) && i < year.flows().size(); i++) {
        Double flow = year.flows().get(i);
        if (flow != null) {
          flows.put(Math.toIntExact(year.first().toEpochDay() + i), flow);
        }
      }
    }
    if (flows.isEmpty()) {
      throw new BadInputException(
          "the gauge '" + id + "' is unknown, or has no whole day of readings yet");
    }
    return new GaugeDays(id, flows);
  }

  String id() {
    return id;
  }

  int first() {
    return first;
  }

  int last() {
    return first + wetness.length - 1;
  }

  boolean has(long day) {
    return day >= first && day <= last() && !Double.isNaN(wetness[(int) day - first]);
  }

  double flow(int day) {
    return Math.max(0, wetness(day));
  }

  double wetness(int day) {
    return wetness[day - first];
  }

  double greatest() {
    return Arrays.stream(wetness).filter(flow -> flow > 0).max().orElse(0);
  }

  String span() {
    return "%s (%s to %s)".formatted(id, LocalDate.ofEpochDay(first), LocalDate.ofEpochDay(last()));
  }

  List<String> warnings(int[] days) {
    long negatives = Arrays.stream(days).filter(day -> negative.get(day - first)).count();
    long zeros = Arrays.stream(days).filter(day -> flow(day) == 0).count() - negatives;
    List<String> warnings = new ArrayList<>();
    if (zeros > 0) {
      warnings.add(id + " is dry on " + zeros + " days, which are kept as days of zero flow");
    }
    if (negatives > 0) {
      warnings.add(id + " has a negative flow on " + negatives + " days, which are taken as zero");
    }
    return warnings;
  }
}
