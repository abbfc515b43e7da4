package org.freshet.ingest.stream;

import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.state.KeyValueStore;
import org.freshet.hydrology.Samples;
import org.freshet.hydrology.StepAveraging;
import org.freshet.hydrology.StepFlow;
import org.freshet.hydrology.StepFlows;
import org.freshet.hydrology.StepGrid;
import org.freshet.ingest.Span;
import org.jspecify.annotations.Nullable;

/**
 * A gauge's readings as averaged to steps. Floods are drawn from these, so an extraction never
 * reads a century of 15-minute values.
 */
final class StoredSteps {
  private static final int STEPS_A_CHUNK = 64;
  private static final int MISSING = 0;
  private static final int ONE_VALUE = 1;
  private static final int ALL_VALUES = 2;

  private final Lane lane;
  private final StepGrid grid;

  /** Hears of a step that has changed. */
  interface Changes {
    void changed(long step, StepFlow before, StepFlow after);
  }

  StoredSteps(KeyValueStore<Bytes, byte[]> store, String gauge, StepGrid grid) {
    lane = new Lane(store, gauge, grid.isDaily() ? 'D' : 'S');
    this.grid = grid;
  }

  /** The steps from the first to the last, both included. */
  StepFlows between(long first, long last) {
    StepFlows flows = new StepFlows(grid, first, last);
    lane.forEach(
        new Span(chunkOf(first), chunkOf(last)),
        (chunk, bytes) -> {
          Binary in = Binary.reader(bytes);
          long end = Math.min(last, (chunk + 1) * STEPS_A_CHUNK - 1);
          for (long step = chunk * STEPS_A_CHUNK; step <= end; step++) {
            StepFlow flow = read(in);
            if (step >= first) {
              flows.set(step, flow);
            }
          }
        });
    return flows;
  }

  /** Averages again every step that readings between two seconds bear on. */
  void update(Span seconds, StoredReadings days, StoredReadings moments, Changes changes) {
    Span steps =
        new Span(
            grid.stepAt(seconds.first()) - StepAveraging.STEPS_AFTER,
            grid.stepAt(seconds.last()) + StepAveraging.STEPS_BEFORE);
    for (long chunk = chunkOf(steps.first()); chunk <= chunkOf(steps.last()); chunk++) {
      Span whole = new Span(chunk * STEPS_A_CHUNK, (chunk + 1) * STEPS_A_CHUNK - 1);
      Span part = whole.within(steps);
      StepFlows flows = between(whole.first(), whole.last());
      StepFlows fresh = average(part, days, moments);
      boolean changed = false;
      for (long step = part.first(); step <= part.last(); step++) {
        if (!fresh.get(step).equals(flows.get(step))) {
          changes.changed(step, flows.get(step), fresh.get(step));
          flows.set(step, fresh.get(step));
          changed = true;
        }
      }
      if (changed) {
        lane.put(chunk, write(flows));
      }
    }
  }

  void clear() {
    lane.clear();
  }

  private StepFlows average(Span steps, StoredReadings days, StoredReadings moments) {
    long first = steps.first() - StepAveraging.STEPS_BEFORE;
    long last = steps.last() + StepAveraging.STEPS_AFTER;
    return new StepAveraging(
            grid,
            grid.isDaily() ? days.between(new Span(first, last)) : Samples.NONE,
            moments.between(new Span(grid.start(first), grid.start(last + 1) - 1)))
        .between(steps.first(), steps.last());
  }

  private static StepFlow read(Binary in) {
    return switch (in.getInt()) {
      case MISSING -> StepFlow.MISSING;
      case ONE_VALUE -> StepFlow.of(in.getDouble());
      default -> new StepFlow(in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble());
    };
  }

  private static byte @Nullable [] write(StepFlows flows) {
    Binary out = Binary.writer();
    boolean any = false;
    for (long step = flows.first(); step <= flows.last(); step++) {
      StepFlow flow = flows.get(step);
      any |= flow.hasReading();
      if (!flow.hasReading()) {
        out.putLong(MISSING);
      } else if (flow.equals(StepFlow.of(flow.mean()))) {
        out.putLong(ONE_VALUE).putDouble(flow.mean());
      } else {
        out.putLong(ALL_VALUES).putDouble(flow.mean()).putDouble(flow.crest());
        out.putDouble(flow.highest()).putDouble(flow.passed());
      }
    }
    return any ? out.toBytes() : null;
  }

  private static long chunkOf(long step) {
    return Math.floorDiv(step, STEPS_A_CHUNK);
  }
}
