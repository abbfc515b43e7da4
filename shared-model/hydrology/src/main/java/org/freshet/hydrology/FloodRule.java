package org.freshet.hydrology;

import java.util.Arrays;
import org.freshet.hydrology.Extent.Outcome;
import org.freshet.messages.flood.RiverTraits;
import org.freshet.messages.settings.Baseflow;
import org.freshet.messages.settings.FloodSettings;

/**
 * Where one river's floods begin and end, and how much water they hold. The floods of the record,
 * the running flood and forecast floods are all measured by it, so that they can be compared.
 *
 * <p>A flood's height is that of its peak above the lowest flow before the rise. On each side of
 * the peak the flood lasts until the flow is down to a tenth of that height, or until a low trough
 * parts it from another rise. The tenth grows with the distance from the peak, and takes in the
 * whole height at a limit set by the river's half-life. That bounds the duration without giving
 * every slow flood the same one.
 */
public final class FloodRule {
  private static final double FOOT = 0.1;

  /** A rise too near to be a flood of its own is parted from this one by a deeper trough only. */
  private static final double NEAR_TROUGH = 0.2;

  private static final double FAR_TROUGH = 0.35;
  private static final double PARTING_RISE = 0.1;
  private static final double CUBIC_METRES_IN_HM3 = 1e6;

  private final StepGrid grid;
  private final Baseflow baseflow;
  private final EckhardtFilter filter;
  private final int window;
  private final int longestRise;
  private final int longestFall;
  private final int separation;

  public FloodRule(FloodSettings settings, RiverTraits river) {
    grid = StepGrid.of(settings);
    baseflow = settings.baseflowRule();
    filter = new EckhardtFilter(grid, river.recession());
    window = settings.window().map(length -> (int) length.dividedBy(grid.length())).orElse(0);
    longestRise = steps(8 * river.halfLife(), 3, 60, 10);
    longestFall = steps(14 * river.halfLife(), 5, 100, 16);
    separation = steps(3 * river.halfLife(), 1, 30, 5);
  }

  private int steps(double hours, int fewestDays, int mostDays, int fewestSteps) {
    double bounded = Math.min(Math.max(hours, 24 * fewestDays), 24 * mostDays);
    return Math.max(grid.stepsIn(bounded), fewestSteps);
  }

  /** The fewest steps between the peaks of two independent floods. */
  public int separation() {
    return separation;
  }

  /** The most steps from its peak at which a flow can belong to a flood. */
  public int reach() {
    return Math.max(longestFall, window);
  }

  /** The most steps before its peak that the measures of a flood depend on. */
  public int memory() {
    return Math.max(longestRise, window) + (baseflow == Baseflow.ECKHARDT ? filter.warmUp() : 0);
  }

  /** The flood around a peak. It stops short of any higher flow. */
  public Extent around(Hydrograph flows, int peak) {
    if (window > 0) {
      return fullestWindow(flows, peak);
    }
    Limb rise = limb(flows, peak, flows.flow(peak), -1, longestRise);
    Limb fall = limb(flows, peak, flows.flow(peak), 1, longestFall);
    Outcome outcome = rise.whole && fall.whole ? Outcome.WHOLE : Outcome.CUT;
    boolean running = !fall.whole && fall.end == flows.size() - 1;
    return new Extent(rise.end, peak, fall.end, running ? Outcome.RUNNING : outcome);
  }

  /** The start of the rise that reaches this flow in this step, from the earlier steps alone. */
  int startOfRise(Hydrograph flows, int step, double flow) {
    int start = limb(flows, step, flow, -1, longestRise).end;
    return window > 0 ? Math.max(start, step - window + 1) : start;
  }

  /** Whether all the water of a further step would add to the volume of a flood of so many. */
  boolean countsAllWaterAfter(int steps) {
    return baseflow == Baseflow.NONE && (window == 0 || steps < window);
  }

  /** The volume in hm³ between two indexes, both included, with the baseflow taken off. */
  public double volume(Hydrograph flows, int start, int end) {
    double[] base =
        switch (baseflow) {
          case NONE -> new double[0];
          case LINE -> line(flows.flow(start), flows.flow(end), end - start + 1);
          case ECKHARDT -> filter.baseflow(flows, start, end);
        };
    double sum = 0;
    for (int i = start; i <= end; i++) {
      sum += base.length == 0 ? flows.flow(i) : Math.max(flows.flow(i) - base[i - start], 0);
    }
    return stepVolume(sum);
  }

  /** The hm³ that a flow carries in one step. */
  double stepVolume(double flow) {
    return flow * (double) grid.seconds() / CUBIC_METRES_IN_HM3;
  }

  private static double[] line(double first, double last, int steps) {
    double[] line = new double[steps];
    Arrays.setAll(line, i -> first + (last - first) * i / Math.max(steps - 1, 1));
    return line;
  }

  private record Limb(int end, boolean whole) {}

  private Limb limb(Hydrograph flows, int peak, double top, int direction, int longest) {
    double base = top;
    for (int i = peak - longestRise; i < peak; i++) {
      base = flows.flow(i) < base ? flows.flow(i) : base;
    }
    double height = top - base;
    int trough = peak;
    double lowest = top;
    for (int distance = 1; distance <= longest; distance++) {
      int index = peak + direction * distance;
      double flow = flows.flow(index);
      if (Double.isNaN(flow)) {
        return new Limb(index - direction, false);
      }
      if (flow < lowest) {
        lowest = flow;
        trough = index;
      }
      double far = distance / (double) longest;
      boolean down = flow <= base + height * (FOOT + (1 - FOOT) * far * far * far);
      boolean newRise =
          flow > lowest + PARTING_RISE * height && flow > flows.flow(index - direction);
      double parting = distance < separation ? NEAR_TROUGH : FAR_TROUGH;
      boolean parted = newRise && lowest <= base + parting * height;
      if (down || parted || flow > top) {
        break;
      }
    }
    return new Limb(trough, true);
  }

  private Extent fullestWindow(Hydrograph flows, int peak) {
    double top = flows.flow(peak);
    int from = peak;
    while (from > peak - window + 1 && flows.flow(from - 1) <= top) {
      from--;
    }
    int to = peak;
    while (to < peak + window - 1 && flows.flow(to + 1) <= top) {
      to++;
    }
    boolean hiddenBefore = from > peak - window + 1 && Double.isNaN(flows.flow(from - 1));
    boolean hiddenAfter = to < peak + window - 1 && Double.isNaN(flows.flow(to + 1));
    int best = from;
    double gain = 0;
    double bestGain = 0;
    for (int start = from + 1; start + window - 1 <= to; start++) {
      gain += flows.flow(start + window - 1) - flows.flow(start - 1);
      if (gain > bestGain) {
        bestGain = gain;
        best = start;
      }
    }
    Outcome outcome = hiddenBefore || hiddenAfter ? Outcome.CUT : Outcome.WHOLE;
    boolean running = hiddenAfter && to == flows.size() - 1;
    return new Extent(
        best, peak, Math.min(best + window - 1, to), running ? Outcome.RUNNING : outcome);
  }
}
