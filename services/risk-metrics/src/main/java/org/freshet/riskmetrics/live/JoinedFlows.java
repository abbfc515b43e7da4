package org.freshet.riskmetrics.live;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.freshet.hydrology.StepFlow;
import org.freshet.hydrology.StepFlows;
import org.freshet.hydrology.StepGrid;
import org.freshet.messages.flood.FloodStatus;
import org.freshet.messages.reading.Forecast;
import org.freshet.messages.reading.ReadingTime;
import org.jspecify.annotations.Nullable;

/**
 * Joins the members of a forecast to a gauge's observed steps. The flow runs in straight lines from
 * the newest reading through the forecast's later times. A forecast's daily value holds for its
 * whole day.
 */
final class JoinedFlows {
  /** The parts in which a step is sampled, for its mean and its running means. */
  private static final int PARTS = 24;

  private static final long DAY = 86_400;

  /** The steps of all members together. Beyond them a forecast is cut short. */
  private static final int MOST_STEPS = 200_000;

  private final StepGrid grid;
  private final int firstUsed;
  private final long[] starts;
  private final long[] ends;
  private final List<@Nullable Double> observed;
  private final long firstForecast;
  private final long last;
  private final long newestSecond;
  private final double newestFlow;
  private final double meanSoFar;
  private final boolean joined;
  private final boolean cutShort;

  /** The members' flows are taken after the newest reading, which the forecast must outlast. */
  JoinedFlows(StepGrid grid, Forecast forecast, FloodStatus status) {
    this.grid = grid;
    FloodStatus.Newest newest = requireNonNull(status.newest());
    newestSecond = end(newest.time(), grid);
    newestFlow = newest.discharge();
    List<ReadingTime> times = forecast.times();
    boolean dailyValues = times.get(0) instanceof ReadingTime.Day;
    firstUsed = (int) times.stream().filter(time -> end(time, grid) <= newestSecond).count();
    List<ReadingTime> used = times.subList(firstUsed, times.size());
    starts = used.stream().mapToLong(time -> time.start(grid.zone()).getEpochSecond()).toArray();
    ends = used.stream().mapToLong(time -> end(time, grid)).toArray();
    long spacing = starts.length > 1 ? starts[1] - starts[0] : 0;
    FloodStatus.RecentFlows recent = status.recent();
    Double soFar = recent == null ? null : recent.meanSoFar();
    meanSoFar = soFar == null ? newestFlow : soFar;
    joined = starts[0] - newestSecond <= Math.max(2 * DAY, spacing);
    firstForecast = grid.stepAt(joined ? newestSecond : starts[0]);
    observed = new ArrayList<>();
    if (joined && recent != null && recent.step().equals(grid.length())) {
      long first = grid.stepAt(recent.first());
      for (long step = first; step < firstForecast && step <= first + MOST_STEPS; step++) {
        observed.add(
            step - first < recent.flows().size() ? recent.flows().get((int) (step - first)) : null);
      }
    }
    long whole = grid.stepAt(ends[ends.length - 1] - (dailyValues ? 1 : 0));
    last = Math.min(whole, firstForecast + MOST_STEPS / forecast.members().size());
    cutShort = last < whole;
  }

  /** Whether a forecast has anything to say after the newest reading. */
  static boolean outlasts(Forecast forecast, ReadingTime newest, StepGrid grid) {
    return end(forecast.times().get(forecast.times().size() - 1), grid) > end(newest, grid);
  }

  private static long end(ReadingTime time, StepGrid grid) {
    return time instanceof ReadingTime.Day day
        ? grid.days().start(day.date().toEpochDay() + 1)
        : time.start(grid.zone()).getEpochSecond();
  }

  /** Whether the forecast starts soon enough after the newest reading to continue it. */
  boolean isJoined() {
    return joined;
  }

  boolean isCutShort() {
    return cutShort;
  }

  /** Whether the forecast is too coarse to show a peak of one step. */
  boolean isCoarse() {
    return starts.length > 1 && starts[1] - starts[0] > 1.5 * grid.seconds();
  }

  /** The first step that holds forecast flow. */
  long firstStep() {
    return firstForecast;
  }

  /** The steps that each member has, with the observed ones. */
  long steps() {
    return observed.size() + last - firstForecast + 1;
  }

  long lastStep() {
    return last;
  }

  /** The second at which a step ends, or the forecast if that is sooner. */
  long endOf(long step) {
    return Math.min(grid.start(step + 1), ends[ends.length - 1]);
  }

  /** The observed steps, followed by a member's. */
  StepFlows of(List<Double> member) {
    List<Double> values = member.subList(firstUsed, member.size());
    StepFlows flows = new StepFlows(grid, firstForecast - observed.size(), last);
    Double before = null;
    for (int i = 0; i < observed.size(); i++) {
      before = observed.get(i);
      flows.set(flows.first() + i, before == null ? StepFlow.MISSING : StepFlow.of(before));
    }
    double[] parts = new double[PARTS];
    Arrays.fill(parts, before == null ? 0 : before);
    for (long step = firstForecast; step <= last; step++) {
      flows.set(step, sample(step, parts, second -> flowAt(second, values), highest(step, values)));
    }
    return flows;
  }

  /** Samples a step. The parts come in as those of the step before, and leave as this one's. */
  private StepFlow sample(
      long step, double[] parts, DoubleUnaryOperator flow, double highestValue) {
    double start = (double) grid.start(step);
    double length = (double) grid.start(step + 1) - start;
    double highest = Math.max(highestValue, flow.applyAsDouble(start + 1));
    double running = Arrays.stream(parts).sum();
    double crest = running / PARTS;
    double passed = 0;
    for (int part = 0; part < PARTS; part++) {
      double middle = start + length * (part + 0.5) / PARTS;
      if (middle > (double) endOf(step)) {
        return new StepFlow(Double.NaN, crest, highest, passed / PARTS);
      }
      running -= parts[part];
      parts[part] = flow.applyAsDouble(middle);
      running += parts[part];
      passed += parts[part];
      crest = Math.max(crest, running / PARTS);
      highest = Math.max(highest, parts[part]);
    }
    return new StepFlow(passed / PARTS, crest, highest, passed / PARTS);
  }

  /** The highest of a member's own values that start in a step. */
  private double highest(long step, List<Double> values) {
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = firstFrom(starts, grid.start(step));
        i < starts.length && starts[i] < grid.start(step + 1);
        i++) {
      highest = Math.max(highest, values.get(i));
    }
    return highest;
  }

  private double flowAt(double second, List<Double> values) {
    if (joined && second < (double) newestSecond) {
      return meanSoFar;
    }
    int next = Math.min(firstFrom(ends, (long) Math.ceil(second)), ends.length - 1);
    if (second >= (double) starts[next] || (next == 0 && !joined)) {
      return values.get(next);
    }
    return next == 0
        ? along(second, newestSecond, newestFlow, starts[0], values.get(0))
        : along(second, ends[next - 1], values.get(next - 1), starts[next], values.get(next));
  }

  private static double along(double second, long from, double first, long to, double last) {
    return first + (last - first) * (second - (double) from) / (double) (to - from);
  }

  private static int firstFrom(long[] seconds, long second) {
    int found = Arrays.binarySearch(seconds, second);
    return found >= 0 ? found : -found - 1;
  }
}
