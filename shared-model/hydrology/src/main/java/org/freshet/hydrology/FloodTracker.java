package org.freshet.hydrology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.freshet.hydrology.Extent.Outcome;
import org.freshet.messages.flood.RiverTraits;
import org.freshet.messages.flood.RunningFlood;
import org.freshet.messages.settings.GaugeSettings;

/**
 * Follows the running flood through a gauge's latest steps. A flood runs from the first reading at
 * the trigger until its hydrograph has ended and the flow is clear of the trigger.
 */
public final class FloodTracker {
  /** A flow this far below the trigger is clear of it at once; a nearer one has to stay below. */
  private static final double CLEAR = 0.8;

  /** A volume this many times that around the highest peak is flagged. */
  private static final double HELD = 1.1;

  private static final int MAX_TRACK_POINTS = 120;

  private final FloodRule rule;
  private final double trigger;

  public FloodTracker(FloodRule rule, double trigger) {
    this.rule = rule;
    this.trigger = trigger;
  }

  /** The tracker of a gauge, if its record or its fixed alert flows give it a trigger. */
  public static Optional<FloodTracker> of(GaugeSettings settings, RiverTraits river) {
    return Stream.concat(
            Stream.ofNullable(river.trigger()), settings.alert().alertFlows().marks().stream())
        .min(Comparator.naturalOrder())
        .map(flow -> new FloodTracker(new FloodRule(settings.flood(), river), flow));
  }

  public double trigger() {
    return trigger;
  }

  /**
   * A running flood's measures in one step.
   *
   * @param start the step of the grid in which the flood started
   * @param ended whether this is the step in which it receded
   */
  public record Growth(
      long step,
      long start,
      double peak,
      double volume,
      double duration,
      double highestReading,
      boolean gaps,
      boolean volumeHeld,
      boolean ended) {}

  /** Whether the steps reach back far enough to show the whole of any running flood. */
  public boolean seesStart(StepFlows steps) {
    int calm = 0;
    for (long step = steps.last(); step >= steps.first(); step--) {
      calm = steps.get(step).highest() >= trigger ? 0 : calm + 1;
      boolean calmSince = calm > steps.last() - step;
      if (calm > rule.reach() + (calmSince ? 0 : rule.memory())) {
        return true;
      }
    }
    return false;
  }

  /** The measures in every step in which a flood ran, in order. */
  public List<Growth> follow(StepFlows steps) {
    Hydrograph flows = Hydrograph.of(steps);
    List<Growth> track = new ArrayList<>();
    Rise flood = null;
    int earliest = 0;
    for (int index = 0; flows.step(index) <= steps.last(); index++) {
      StepFlow step = steps.get(flows.step(index));
      if (flood == null && step.highest() >= trigger) {
        flood = new Rise(flows, index, earliest);
      }
      if (flood != null) {
        flood.advance(index, step, flows.step(index) == steps.last());
        boolean ended = flood.hasReceded(step);
        track.add(flood.growth(index, ended));
        if (ended) {
          flood = null;
          earliest = index + 1;
        }
      }
    }
    return track;
  }

  /** The flood that runs in the last of the steps, if one does. */
  public Optional<RunningFlood> running(StepFlows steps) {
    List<Growth> all = follow(steps);
    if (all.isEmpty() || all.get(all.size() - 1).ended) {
      return Optional.empty();
    }
    Growth now = all.get(all.size() - 1);
    List<Growth> own = all.stream().filter(growth -> growth.start == now.start).toList();
    int stride = (own.size() - 1) / MAX_TRACK_POINTS + 1;
    List<RunningFlood.Point> track = new ArrayList<>();
    for (int i = (own.size() - 1) % stride; i < own.size(); i += stride) {
      Growth then = own.get(i);
      track.add(
          new RunningFlood.Point(
              steps.grid().time(then.step), then.peak, then.volume, then.duration));
    }
    return Optional.of(
        new RunningFlood(
            steps.grid().time(now.start),
            now.peak,
            now.volume,
            now.duration,
            now.highestReading,
            now.gaps,
            now.volumeHeld,
            track));
  }

  /** One flood as it grows. Each measure is the greatest that the rule has given it so far. */
  private final class Rise {
    private final Hydrograph flows;
    private final int start;
    private Extent extent;
    private double highestMean = Double.NEGATIVE_INFINITY;
    private double peak;
    private double volume;
    private double greatestExtent;
    private int steps;
    private double highestReading;
    private int stepsBelow;
    private boolean gaps;
    private boolean volumeHeld;

    Rise(Hydrograph flows, int index, int earliest) {
      this.flows = flows;
      start = Math.max(rule.startOfRise(flows, index, trigger), earliest);
      extent = new Extent(start, index, index - 1, Outcome.RUNNING);
      gaps = Double.isNaN(flows.flow(index - 1));
    }

    void advance(int index, StepFlow step, boolean newest) {
      stepsBelow = step.highest() >= trigger ? 0 : stepsBelow + 1;
      double mean = flows.flow(index);
      gaps |= Double.isNaN(mean) && !newest;
      if (step.hasReading()) {
        peak = Math.max(peak, step.crest());
        highestReading = Math.max(highestReading, step.highest());
        extend(index, step.passed());
      }
      if (Double.isNaN(mean)) {
        return;
      }
      boolean higher = mean > highestMean;
      if (higher || extent.outcome() == Outcome.RUNNING) {
        highestMean = Math.max(highestMean, mean);
        int top = higher ? index : extent.peak();
        // An interpolated step is known only together with the reading that ends its gap.
        Hydrograph known = flows.until(index);
        extent =
            known.size() > index
                ? rule.around(known, top)
                : new Extent(extent.start(), top, extent.end(), Outcome.RUNNING);
        if (extent.steps() > 0) {
          double aroundPeak = rule.volume(flows, extent.start(), extent.end());
          volumeHeld = !gaps && greatestExtent > HELD * aroundPeak;
          greatestExtent = Math.max(greatestExtent, aroundPeak);
          volume = Math.max(volume, aroundPeak);
          steps = Math.max(steps, extent.steps());
        }
      }
    }

    /** Adds a step's water to the flood as it stood, which lets a step in progress count. */
    private void extend(int index, double passed) {
      if (extent.outcome() == Outcome.RUNNING && extent.end() == index - 1) {
        if (rule.countsAllWaterAfter(extent.steps())) {
          double before = rule.volume(flows, extent.start(), extent.end());
          volume = Math.max(volume, before + rule.stepVolume(passed));
        }
        steps = Math.max(steps, extent.steps());
      }
    }

    boolean hasReceded(StepFlow step) {
      boolean clear = step.highest() < CLEAR * trigger || stepsBelow >= rule.separation();
      return stepsBelow > rule.reach()
          || (step.hasMean() && extent.outcome() != Outcome.RUNNING && clear);
    }

    Growth growth(int index, boolean ended) {
      double hours = steps * flows.grid().hours();
      return new Growth(
          flows.step(index),
          flows.step(start),
          peak,
          volume,
          hours,
          highestReading,
          gaps,
          volumeHeld,
          ended);
    }
  }
}
