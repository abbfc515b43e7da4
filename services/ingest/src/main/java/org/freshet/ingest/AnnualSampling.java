package org.freshet.ingest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.freshet.hydrology.Extent;
import org.freshet.hydrology.Extent.Outcome;
import org.freshet.hydrology.Hydrograph;
import org.freshet.messages.flood.FloodSeries.SkippedYear;
import org.jspecify.annotations.Nullable;

/** Picks one flood from each closed water year. A flood belongs to the year of its peak. */
final class AnnualSampling {
  private final ClosedYears record;
  private final boolean byVolume;
  private final IndependentFloods independent;
  private final List<Extent> floods = new ArrayList<>();
  private final List<SkippedYear> skipped = new ArrayList<>();
  private int yearsWithoutFlood;
  private int horizon;

  private AnnualSampling(ClosedYears record, boolean byVolume) {
    this.record = record;
    this.byVolume = byVolume;
    independent = new IndependentFloods(record.all, record);
    horizon = record.lastIndex(record.lastYear);
  }

  static Selection byPeak(ClosedYears record) {
    return new AnnualSampling(record, false).select();
  }

  static Selection byVolume(ClosedYears record) {
    return new AnnualSampling(record, true).select();
  }

  private Selection select() {
    for (int year = record.firstYear; year <= record.lastYear; year++) {
      sample(year, record.firstIndex(year), record.lastIndex(year));
    }
    double rate = floods.size() / (double) Math.max(floods.size() + yearsWithoutFlood, 1);
    return new Selection(
        floods, rate, null, skipped, Wording.yearsWithoutFlood(yearsWithoutFlood), horizon);
  }

  private void sample(int year, int first, int last) {
    double[] measured = record.all.measured(first, last);
    int steps = last - first + 1;
    if (measured.length / (double) steps < record.settings.minCoverage()) {
      skip(year, Wording.coverage(measured.length, steps, record.settings));
      return;
    }
    if (Arrays.stream(measured).allMatch(flow -> flow <= 0)) {
      yearsWithoutFlood++;
      skip(year, "no flow all year");
      return;
    }
    List<Extent> candidates =
        byVolume && record.settings.window().isPresent()
            ? windows(first, last)
            : independent.between(first, last);
    Extent chosen = greatest(candidates);
    watch(chosen, first, last);
    if (chosen == null) {
      yearsWithoutFlood++;
      skip(year, "its high flows belong to a flood of the year before or after");
    } else if (chosen.outcome() == Outcome.WHOLE) {
      floods.add(chosen);
    } else if (chosen.outcome() == Outcome.RUNNING) {
      skip(year, "its flood is still running");
    } else {
      skip(year, Wording.cut(record.all.time(chosen.peak())));
    }
  }

  private @Nullable Extent greatest(List<Extent> candidates) {
    Extent greatest = null;
    double most = Double.NEGATIVE_INFINITY;
    for (Extent flood : candidates) {
      double size = byVolume ? record.volume(flood) : record.all.flow(flood.peak());
      if (size > most) {
        most = size;
        greatest = flood;
      }
    }
    return greatest;
  }

  /** The fullest window around every peak, independent or not, clear of the last year's flood. */
  private List<Extent> windows(int first, int last) {
    Hydrograph flows = record.all;
    long length = record.settings.window().orElseThrow().dividedBy(record.settings.step());
    int taken = floods.isEmpty() ? -1 : floods.get(floods.size() - 1).end();
    return IntStream.rangeClosed(Math.max(first, 0), last)
        .filter(i -> flows.flow(i) > 0 && isCrest(flows, i))
        .mapToObj(record::windowAround)
        .filter(flood -> flood.start() > taken)
        .filter(flood -> flood.steps() == length || flood.outcome() != Outcome.WHOLE)
        .toList();
  }

  /** A gap beside a flow does not keep it from being a crest. */
  private static boolean isCrest(Hydrograph flows, int index) {
    boolean lower =
        flows.flow(index - 1) >= flows.flow(index) || flows.flow(index + 1) > flows.flow(index);
    return !lower;
  }

  /** Moves the horizon past every flow that could still change a year's choice. */
  private void watch(@Nullable Extent chosen, int first, int last) {
    double rival = chosen == null || byVolume ? 0 : record.all.flow(chosen.peak());
    int latest = Math.min(last, record.all.size() - 1);
    while (latest > first && !(record.all.flow(latest) >= rival)) {
      latest--;
    }
    boolean running = chosen != null && chosen.outcome() == Outcome.RUNNING;
    horizon =
        Math.max(
            horizon, running ? Selection.UNSETTLED : latest + IndependentFloods.reach(record.rule));
  }

  private void skip(int year, String reason) {
    skipped.add(new SkippedYear(year, reason));
  }
}
