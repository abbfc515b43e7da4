package org.freshet.ingest;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.freshet.hydrology.Extent;
import org.freshet.hydrology.Extent.Outcome;
import org.freshet.hydrology.FloodRule;
import org.freshet.hydrology.Hydrograph;
import org.freshet.messages.settings.FloodSettings;

/**
 * Every independent flood of a hydrograph, however small. A peak is independent when, on each side,
 * the rule's separation passes and the flow drops below two thirds of it before any higher flow
 * comes, and it lies outside the extent of every higher peak. The earliest of equals is the higher.
 */
final class IndependentFloods {
  private static final double TROUGH = 2.0 / 3;

  /** The least effort that a peak counts for, which also bounds the number that are held. */
  private static final int PEAK_EFFORT = 5_000;

  private final Hydrograph flows;
  private final FloodRule rule;
  private final Effort effort;
  private final int window;
  private final NavigableMap<Integer, Extent> peaks = new TreeMap<>();

  IndependentFloods(Hydrograph flows, ClosedYears record) {
    this.flows = flows;
    rule = record.rule;
    effort = record.effort;
    FloodSettings settings = record.settings;
    window = settings.window().map(length -> (int) length.dividedBy(settings.step())).orElse(0);
    for (int index = 0; index < flows.size(); index++) {
      if (flows.flow(index) > 0 && !hasHigherNeighbour(index)) {
        int before = clearance(index, -1);
        int after = before < 0 ? -1 : clearance(index, 1);
        if (after >= 0) {
          effort.spend(Math.max(PEAK_EFFORT, 2L * rule.reach()));
          Extent extent = rule.around(flows, index);
          if (index + after >= flows.size()) {
            extent = with(extent, Outcome.RUNNING);
          } else if (extent.outcome() == Outcome.WHOLE
              && (staysHighIntoGap(index, -1) || staysHighIntoGap(index, 1))) {
            extent = with(extent, Outcome.CUT);
          }
          peaks.put(index, extent);
        }
      }
    }
  }

  /** The most steps after a peak whose flows can change what is made of it. */
  static int reach(FloodRule rule) {
    return 3 * rule.reach() + Hydrograph.FILL_REACH;
  }

  private static Extent with(Extent flood, Outcome outcome) {
    return new Extent(flood.start(), flood.peak(), flood.end(), outcome);
  }

  /** Whether a peak may be a mere ripple on a flood that a gap hides. */
  private boolean staysHighIntoGap(int peak, int direction) {
    int distance = 1;
    while (distance < rule.separation()
        && flows.flow(peak + direction * distance) >= TROUGH * flows.flow(peak)) {
      distance++;
    }
    return Double.isNaN(flows.flow(peak + direction * distance));
  }

  /** The floods that peak between two indexes, both included, in order. */
  List<Extent> between(int first, int last) {
    return peaks.subMap(first, true, last, true).values().stream()
        .flatMap(flood -> apart(flood).stream())
        .toList();
  }

  /**
   * Whether a higher flow comes within the separation and before any gap. Looking both ways at once
   * settles nearly every step of a long rise or fall in a few more.
   */
  private boolean hasHigherNeighbour(int index) {
    double top = flows.flow(index);
    for (int distance = 1; distance <= rule.separation(); distance++) {
      double before = flows.flow(index - distance);
      double after = flows.flow(index + distance);
      if (before >= top || after > top) {
        return true;
      } else if (Double.isNaN(before) || Double.isNaN(after)) {
        return false;
      }
    }
    return false;
  }

  /** The steps that it takes to be clear of a peak on one side, or -1 if a higher flow comes. */
  private int clearance(int peak, int direction) {
    double top = flows.flow(peak);
    boolean dropped = false;
    for (int distance = 1; distance < rule.reach(); distance++) {
      effort.spend(1);
      double flow = flows.flow(peak + direction * distance);
      if (flow > top || (flow == top && direction < 0)) {
        return -1;
      }
      dropped |= flow < TROUGH * top;
      if (Double.isNaN(flow) || (dropped && distance >= rule.separation())) {
        return distance;
      }
    }
    return rule.reach();
  }

  /** A flood without the steps that belong to higher ones; empty if its peak is among those. */
  private Optional<Extent> apart(Extent flood) {
    int start = flood.start();
    int end = flood.end();
    double top = flows.flow(flood.peak());
    for (Extent other : peaks.subMap(start - rule.reach(), end + rule.reach()).values()) {
      boolean earlier = other.peak() < flood.peak();
      double otherTop = flows.flow(other.peak());
      if (otherTop > top || (otherTop == top && earlier)) {
        if (other.contains(flood.peak())) {
          return Optional.empty();
        }
        start = earlier ? Math.max(start, other.end() + 1) : start;
        end = earlier ? end : Math.min(end, other.start() - 1);
      }
    }
    if (window == 0) {
      return Optional.of(new Extent(start, flood.peak(), end, flood.outcome()));
    }
    // A window keeps its length, or its volume could not be compared with the others.
    boolean squeezed = flood.outcome() == Outcome.WHOLE && flood.steps() < window;
    return squeezed ? Optional.empty() : Optional.of(flood);
  }
}
