package org.freshet.ingest.stream;

import org.freshet.hydrology.FloodRule;
import org.freshet.hydrology.FloodTracker;
import org.freshet.hydrology.StepFlow;
import org.freshet.hydrology.StepFlows;
import org.freshet.hydrology.StepGrid;
import org.freshet.ingest.ReadingKind;
import org.freshet.ingest.Span;
import org.freshet.messages.Json;
import org.freshet.messages.flood.FloodStatus;
import org.freshet.messages.flood.FloodStatus.Newest;
import org.freshet.messages.flood.FloodStatus.RecentFlows;
import org.freshet.messages.flood.RunningFlood;
import org.freshet.messages.settings.GaugeSettings;
import org.jspecify.annotations.Nullable;

/** Describes a gauge's present state from the end of its record alone. */
final class StatusReport {
  private static final int LONGEST_FLOOD_HOURS = 400 * 24;
  private static final int SPARKLINE_HOURS = 30 * 24;
  private static final int MOST_SPARKLINE_STEPS = 120;
  private static final int MOST_RECENT_STEPS = 4_000;

  private final StoredRecord record;
  private final GaugeSettings settings;
  private final GaugeState state;
  private final StepGrid grid;
  private final FloodRule rule;
  private final Present present;

  StatusReport(StoredRecord record, GaugeSettings settings, GaugeState state) {
    this.record = record;
    this.settings = settings;
    this.state = state;
    grid = StepGrid.of(settings.flood());
    rule = new FloodRule(settings.flood(), state.series.river());
    present =
        Present.of(
            record.readings(ReadingKind.DAY),
            record.readings(ReadingKind.MOMENT),
            grid.days(),
            state.arrival.appendTime() / 1_000);
  }

  FloodStatus of(String gauge) {
    Span span = record.span(present.days(), present.moments());
    RunningFlood flood = null;
    RecentFlows recent = null;
    if (!span.isEmpty()) {
      FloodTracker tracker = FloodTracker.of(settings, state.series.river()).orElse(null);
      StepFlows steps = latestSteps(span, tracker);
      flood = tracker == null ? null : tracker.running(steps).orElse(null);
      recent = recent(steps, flood);
    }
    Newest newest =
        new NewestReading(record.readings(ReadingKind.DAY), record.readings(ReadingKind.MOMENT))
            .of(present, settings)
            .orElse(null);
    return new FloodStatus(
        Json.SCHEMA,
        gauge,
        state.series.fingerprint(),
        state.extractionOwed || state.uploading,
        state.arrival,
        span.isEmpty() ? null : grid.time(span.first()),
        newest,
        present.stray(),
        flood,
        recent,
        state.series.river());
  }

  /** The last steps of the record: as many as it takes to see a running flood whole. */
  private StepFlows latestSteps(Span span, @Nullable FloodTracker tracker) {
    long most = Math.min(grid.stepsIn(LONGEST_FLOOD_HOURS), span.size());
    long wanted = Math.max(sparklineSteps(), rule.reach() + rule.memory());
    while (true) {
      StepFlows steps =
          record.steps().between(span.last() - Math.min(wanted, most) + 1, span.last());
      if (tracker == null || wanted >= most || tracker.seesStart(steps)) {
        return steps;
      }
      wanted *= 2;
    }
  }

  /** Enough for a sparkline, and for measuring a forecast flood that has already begun. */
  private RecentFlows recent(StepFlows steps, @Nullable RunningFlood flood) {
    long start = flood == null ? steps.last() : grid.stepAt(flood.start());
    long wanted = Math.min(start - rule.memory(), steps.last() - sparklineSteps() + 1);
    long first = Math.max(wanted, Math.max(steps.first(), steps.last() - MOST_RECENT_STEPS + 1));
    return new RecentFlows(
        grid.time(first), grid.length(), steps.means(first, steps.last()), meanSoFar(steps));
  }

  private @Nullable Double meanSoFar(StepFlows steps) {
    StepFlow last = steps.get(steps.last());
    if (last.hasMean()) {
      return last.mean();
    }
    long elapsed = present.moments().last() - grid.start(steps.last());
    return elapsed == 0 ? null : last.passed() * (double) grid.seconds() / (double) elapsed;
  }

  private int sparklineSteps() {
    return Math.min(grid.stepsIn(SPARKLINE_HOURS), MOST_SPARKLINE_STEPS);
  }
}
