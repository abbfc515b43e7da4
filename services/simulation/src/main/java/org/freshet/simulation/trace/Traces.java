package org.freshet.simulation.trace;

import java.time.MonthDay;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.freshet.simulation.day.DayModel;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.vine.VineSampler;
import org.jspecify.annotations.Nullable;

/**
 * Chains the days' models into traces. What one day hands to the next is each gauge's probability,
 * not its flow, so a heavy-tailed margin cannot feed on its own draws.
 */
public final class Traces {
  /** The flows that one task draws, which with the number of tasks bounds the memory in use. */
  private static final int FLOWS_PER_TASK = 20_000;

  private static final int TASKS_AT_ONCE = 16;

  /** About the rarest contrast between yesterday's flows that a day's sample can have shown. */
  private static final double RAREST_CONTRAST = 1e-3;

  private final TracePlan plan;
  private final List<MonthDay> days;
  private final Map<MonthDay, DayModel> models;
  private final @Nullable Start start;
  private final int gauges;

  /** Without a start, the first day's vine draws the day before it as well. */
  public Traces(TracePlan plan, Map<MonthDay, DayModel> models, @Nullable Start start) {
    this.plan = plan;
    this.models = models;
    this.start = start;
    days = plan.calendarDays();
    gauges = model(days.get(0)).gauges().size();
  }

  /** Draws on all processors. Each trace has its own seed, so their number changes nothing. */
  public void draw(TraceSink sink) {
    int perTask = Math.max(1, FLOWS_PER_TASK / (gauges * days.size()));
    int done = 0;
    while (done < plan.traces()) {
      int first = done;
      List<double[][]> drawn =
          IntStream.range(0, TASKS_AT_ONCE)
              .parallel()
              .mapToObj(task -> draw(first + task * perTask, perTask))
              .flatMap(List::stream)
              .toList();
      for (double[][] flows : drawn) {
        sink.accept(++done, flows);
      }
    }
  }

  private List<double[][]> draw(int first, int most) {
    Map<MonthDay, Link> links = new HashMap<>();
    return IntStream.range(first, Math.min(plan.traces(), first + most))
        .mapToObj(trace -> trace(trace, links))
        .toList();
  }

  private double[][] trace(int trace, Map<MonthDay, Link> links) {
    UniformRandomProvider random = Seeds.generator(Seeds.derive(plan.seed(), trace));
    double[][] flows = new double[gauges][days.size()];
    double[] state = new double[gauges];
    int first =
        start == null ? 0 : start.lead(flows, state, day -> model(days.get(day)).margins(), random);
    for (int day = first; day < days.size(); day++) {
      Link link = links.computeIfAbsent(days.get(day), key -> new Link(model(key)));
      link.advance(state, random, day > 0 || start != null);
      for (int gauge = 0; gauge < gauges; gauge++) {

        flows[gauge][day] = link.model.margins().get(gauge).flow(state[gauge]);
      }
    }
    return flows;
  }

  private DayModel model(MonthDay day) {
    return Objects.requireNonNull(models.get(day));
  }

  /** One thread's means of drawing one calendar day. */
  private static final class Link {
    final DayModel model;
    private final int[] lagged;
    private final VineSampler givenYesterday;
    private final double[] point;
    private @Nullable VineSampler free;

    Link(DayModel model) {
      this.model = model;
      lagged = model.laggedGauges();
      givenYesterday = model.vine().sampler(model.lagged()).doubting(RAREST_CONTRAST);
      point = new double[model.vine().variables().size()];
    }

    /** Replaces yesterday's probabilities by today's. */
    void advance(double[] state, UniformRandomProvider random, boolean known) {
      for (int i = 0; i < lagged.length; i++) {
        point[state.length + i] = state[lagged[i]];
      }
      (known ? givenYesterday : free()).draw(random, point);
      System.arraycopy(point, 0, state, 0, state.length);
    }

    private VineSampler free() {
      if (free == null) {
        free = model.vine().sampler();
      }
      return free;
    }
  }
}
