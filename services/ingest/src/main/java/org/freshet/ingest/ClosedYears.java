package org.freshet.ingest;

import org.freshet.hydrology.Extent;
import org.freshet.hydrology.FloodRule;
import org.freshet.hydrology.Hydrograph;
import org.freshet.hydrology.StepFlows;
import org.freshet.messages.flood.RiverTraits;
import org.freshet.messages.settings.Baseflow;
import org.freshet.messages.settings.FloodSettings;

/**
 * A gauge's hydrograph with the part of it that closed water years cover, and the rule fitted to
 * that part.
 */
final class ClosedYears {
  private static final double HOURS_A_YEAR = 365.25 * 24;

  final FloodSettings settings;
  final WaterYears years;
  final Hydrograph all;
  final Hydrograph closed;
  final int firstYear;
  final int lastYear;
  final RiverTraits river;
  final FloodRule rule;
  final Effort effort = new Effort();

  ClosedYears(FloodSettings settings, StepFlows steps) {
    this.settings = settings;
    years = WaterYears.of(settings);
    all = Hydrograph.of(steps);
    firstYear = years.containing(steps.first());
    lastYear = years.lastClosed(steps.last());
    closed = all.until(all.indexOf(years.lastStep(lastYear)));
    river = RiverFit.of(closed, years);
    rule = new FloodRule(settings, river);
  }

  int firstIndex(int year) {
    return all.indexOf(years.firstStep(year));
  }

  int lastIndex(int year) {
    return firstIndex(year + 1) - 1;
  }

  /** The years of measured steps up to an index. */
  double yearsObserved(int last) {
    return all.measured(0, last).length * all.grid().hours() / HOURS_A_YEAR;
  }

  Extent windowAround(int peak) {
    Extent window = rule.around(all, peak);
    effort.spend(2L * window.steps());
    return window;
  }

  double volume(Extent flood) {
    effort.spend(
        flood.steps() + (settings.baseflowRule() == Baseflow.ECKHARDT ? rule.memory() : 0));
    return rule.volume(all, flood.start(), flood.end());
  }
}
