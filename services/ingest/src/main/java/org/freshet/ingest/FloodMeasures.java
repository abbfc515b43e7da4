package org.freshet.ingest;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.freshet.hydrology.Extent;
import org.freshet.hydrology.Hydrograph;
import org.freshet.messages.flood.Flood;
import org.freshet.messages.flood.Variable;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.settings.Sampling;

/** Describes the selected floods: each as an event, and each measure as a variable. */
final class FloodMeasures {
  /** Design hydrographs are scaled from the largest floods, so those keep the most detail. */
  private static final int DETAILED_FLOODS = 30;

  private static final int DETAILED_POINTS = 96;
  private static final int OTHER_POINTS_IN_ALL = 5_000;
  private static final int DIGITS = 4;
  private static final double SPIKE_OVER_NEIGHBOURS = 20;
  private static final double SPIKE_OVER_FLOODS = 5;

  private final ClosedYears record;
  private final Selection selection;
  private final Hydrograph flows;
  private final List<Extent> largestFirst;

  FloodMeasures(ClosedYears record, Selection selection) {
    this.record = record;
    this.selection = selection;
    Hydrograph all = record.all;
    flows = all;
    largestFirst =
        selection.floods().stream()
            .sorted(Comparator.comparingDouble(flood -> -all.flow(flood.peak())))
            .toList();
  }

  List<Flood> events() {
    List<Extent> detailed = largestFirst.stream().limit(DETAILED_FLOODS).toList();
    int points = Math.min(OTHER_POINTS_IN_ALL / Math.max(largestFirst.size(), 1), DETAILED_POINTS);
    return selection.floods().stream()
        .map(
            flood ->
                new Flood(
                    flows.time(flood.start()),
                    flows.time(flood.peak()),
                    flows.time(flood.end()),
                    flows.flow(flood.peak()),
                    record.volume(flood),
                    duration(flood),
                    shape(flood, detailed.contains(flood) ? DETAILED_POINTS : points)))
        .toList();
  }

  List<Variable> variables() {
    return record.settings.variables().stream().map(this::variable).toList();
  }

  /** What casts doubt on the floods. */
  List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    List<ReadingTime> besideGaps =
        selection.floods().stream()
            .map(Extent::peak)
            .filter(peak -> !flows.isMeasured(peak - 1) || !flows.isMeasured(peak + 1))
            .map(flows::time)
            .toList();
    if (!besideGaps.isEmpty()) {
      doubts.add(Wording.peaksBesideGaps(besideGaps));
    }
    highestLeftOut().ifPresent(doubts::add);
    if (largestFirst.size() > 1) {
      int peak = largestFirst.get(0).peak();
      double neighbour = Math.max(flows.flow(peak - 1), flows.flow(peak + 1));
      if (flows.flow(peak) > SPIKE_OVER_NEIGHBOURS * neighbour
          && flows.flow(peak) > SPIKE_OVER_FLOODS * flows.flow(largestFirst.get(1).peak())) {
        doubts.add(Wording.spike(flows.time(peak), flows.flow(peak)));
      }
    }
    return doubts;
  }

  /** A gauge fails most often in its greatest flood, and a fit without that flood is too low. */
  private Optional<String> highestLeftOut() {
    if (largestFirst.isEmpty() || record.settings.samplingRule() instanceof Sampling.AnnualVolume) {
      return Optional.empty();
    }
    int used = largestFirst.get(0).peak();
    int highest = used;
    for (int index = 0; index < record.closed.size(); index++) {
      highest = flows.flow(index) > flows.flow(highest) ? index : highest;
    }
    return highest == used
        ? Optional.empty()
        : Optional.of(Wording.highestLeftOut(flows.time(highest), flows.flow(highest)));
  }

  private Variable variable(String name) {
    return switch (name) {
      case "peak" ->
          new Variable(
              name,
              "m³/s",
              flows.grid().meanName() + " flow at the peak",
              selection.threshold(),
              values(flood -> flows.flow(flood.peak())));
      case "volume" -> new Variable(name, "hm³", volumeDescription(), null, values(record::volume));
      default ->
          new Variable(
              name, "h", "time from the rise to the recession's end", null, values(this::duration));
    };
  }

  private String volumeDescription() {
    Sampling sampling = record.settings.samplingRule();
    String extent =
        record
            .settings
            .window()
            .map(window -> "greatest " + hours(window) + " volume")
            .orElse("volume");
    String baseflow =
        switch (record.settings.baseflowRule()) {
          case NONE -> "";
          case LINE -> " above a straight baseflow line";
          case ECKHARDT -> " above Eckhardt's baseflow";
        };
    if (sampling instanceof Sampling.AnnualPeak) {
      return extent
          + baseflow
          + " of the flood with the year's highest peak (another may hold more)";
    }
    boolean fullest = sampling instanceof Sampling.AnnualVolume;
    return extent + baseflow + (fullest ? " of the year's fullest flood" : " of the flood");
  }

  private static String hours(Duration window) {
    return window.toHours() + "-hour";
  }

  private List<Double> values(ToDoubleFunction<Extent> measure) {
    return selection.floods().stream().map(measure::applyAsDouble).toList();
  }

  private double duration(Extent flood) {
    return flood.steps() * flows.grid().hours();
  }

  /** The mean flows over equal parts of a flood: its steps, unless they are too many. */
  private List<Double> shape(Extent flood, int mostPoints) {
    int points = Math.min(flood.steps(), mostPoints);
    // In units of one point's share of a step, each step spans `points` and each part `steps`.
    double[] sums = new double[points];
    for (int step = 0; step < flood.steps(); step++) {
      int from = step * points;
      int part = from / flood.steps();
      int within = Math.min((part + 1) * flood.steps() - from, points);
      double flow = flows.flow(flood.start() + step);
      sums[part] += flow * within;
      if (within < points) {
        sums[part + 1] += flow * (points - within);
      }
    }
    return Arrays.stream(sums)
        .mapToObj(sum -> RiverFit.rounded(sum / flood.steps(), DIGITS))
        .toList();
  }
}
