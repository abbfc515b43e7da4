package org.freshet.ingest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.freshet.hydrology.Extent;
import org.freshet.hydrology.Extent.Outcome;
import org.freshet.hydrology.Hydrograph;
import org.freshet.messages.flood.FloodSeries.SkippedYear;

/** Picks the independent floods whose peaks are over a threshold. */
final class ThresholdSampling {
  private ThresholdSampling() {}

  /** With the threshold that the closed years' floods pass so many times a year. */
  static Selection perYear(ClosedYears record, double floodsAYear) {
    Hydrograph closed = record.closed;
    double[] peaks =
        new IndependentFloods(closed, record)
            .between(0, closed.size()).stream()
                .filter(flood -> flood.outcome() != Outcome.CUT)
                .mapToDouble(flood -> closed.flow(flood.peak()))
                .sorted()
                .toArray();
    long wanted = Math.round(floodsAYear * record.yearsObserved(closed.size() - 1));
    if (peaks.length == 0 || wanted == 0) {
      return new Selection(
          List.of(), 0, null, List.of(), List.of(), record.lastIndex(record.lastYear));
    } else if (wanted < peaks.length) {
      return over(record, peaks[peaks.length - 1 - (int) wanted], List.of());
    }
    return over(record, peaks[0], List.of(Wording.fewerFloodsThan(floodsAYear)));
  }

  static Selection over(ClosedYears record, double threshold) {
    return over(record, threshold, List.of());
  }

  private static Selection over(ClosedYears record, double threshold, List<String> notes) {
    Hydrograph flows = record.all;
    List<Extent> floods = new ArrayList<>();
    Map<Integer, Integer> highestCut = new TreeMap<>();
    boolean running = false;
    for (Extent flood : new IndependentFloods(flows, record).between(0, flows.size())) {
      if (flows.flow(flood.peak()) <= threshold) {
        continue;
      }
      if (flood.outcome() == Outcome.RUNNING || isStillOver(record, flood, threshold)) {
        running = true;
      } else if (flood.outcome() == Outcome.WHOLE) {
        floods.add(flood);
      } else {
        int year = record.years.containing(flows.step(flood.peak()));
        highestCut.merge(
            year, flood.peak(), (kept, peak) -> flows.flow(peak) > flows.flow(kept) ? peak : kept);
      }
    }
    int closedEnd = record.lastIndex(record.lastYear);
    int end = Math.max(closedEnd, floods.isEmpty() ? -1 : floods.get(floods.size() - 1).end());
    List<String> warnings = new ArrayList<>(notes);
    double coverage = flows.measured(0, end).length / (end + 1.0);
    if (!floods.isEmpty() && coverage < record.settings.minCoverage()) {
      warnings.add(Wording.rateAcrossGaps(coverage));
    }
    int lastOver = lastOver(flows, threshold);
    int watched = lastOver < 0 ? closedEnd : lastOver + IndependentFloods.reach(record.rule);
    return new Selection(
        floods,
        floods.isEmpty() ? 0 : floods.size() / record.yearsObserved(end),
        threshold,
        highestCut.entrySet().stream()
            .map(cut -> new SkippedYear(cut.getKey(), Wording.cut(flows.time(cut.getValue()))))
            .toList(),
        warnings,
        running ? Selection.UNSETTLED : Math.max(closedEnd, watched));
  }

  /** Whether the flow has stayed over the threshold from a recent peak to the record's end. */
  private static boolean isStillOver(ClosedYears record, Extent flood, double threshold) {
    int last = record.all.size() - 1;
    return last - flood.peak() < record.rule.reach()
        && IntStream.rangeClosed(flood.peak(), last).allMatch(i -> record.all.flow(i) > threshold);
  }

  /** The last index with a flow over the threshold, or -1. */
  static int lastOver(Hydrograph flows, double threshold) {
    for (int index = flows.size() - 1; index >= 0; index--) {
      if (flows.flow(index) > threshold) {
        return index;
      }
    }
    return -1;
  }
}
