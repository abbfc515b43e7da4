package org.freshet.riskmetrics.live;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.freshet.hydrology.FloodTracker;
import org.freshet.hydrology.FloodTracker.Growth;
import org.freshet.hydrology.StepFlow;
import org.freshet.hydrology.StepFlows;
import org.freshet.hydrology.StepGrid;
import org.freshet.messages.Json;
import org.freshet.messages.flood.FloodStatus;
import org.freshet.messages.flood.RunningFlood;
import org.freshet.messages.live.ForecastRisk;
import org.freshet.messages.live.ForecastRisk.Lead;
import org.freshet.messages.live.ForecastRisk.LevelChance;
import org.freshet.messages.live.ForecastRisk.PeriodChance;
import org.freshet.messages.reading.Forecast;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.settings.AlertLevel;
import org.freshet.messages.settings.GaugeSettings;
import org.freshet.statistics.Interval;
import org.freshet.statistics.risk.Recurrence;

/** Follows the flood of each member of a forecast, and counts how many get how far by when. */
final class EnsembleRisk {
  private static final int MOST_LEADS = 120;
  private static final int FEWEST_LEADS = 4;
  private static final int MOST_DRAWS = 51;

  /** The work that a forecast may take, in the units of {@link Rarity#cost}. */
  private static final int BUDGET = 50_000;

  private final Forecast forecast;
  private final FloodStatus status;
  private final Yardstick yardstick;
  private final StepGrid grid;
  private final JoinedFlows joined;
  private final long[] leads;
  private final int draws;

  /** How far a member's floods have got, and its flow at that time. */
  private record Reached(double returnPeriod, double highestReading, double flow) {}

  private EnsembleRisk(Forecast forecast, FloodStatus status, Yardstick yardstick) {
    this.forecast = forecast;
    this.status = status;
    this.yardstick = yardstick;
    grid = StepGrid.of(yardstick.settings().flood());
    joined = new JoinedFlows(grid, forecast, status);
    LiveModel.Summary model = yardstick.model();
    int cost =
        model == null ? 1 : yardstick.rarity().get().cost(model.scenario(yardstick.scenario()));
    int affordable = BUDGET / (cost * forecast.members().size());
    long last = joined.lastStep();
    long stride =
        (last - joined.firstStep()) / Math.max(Math.min(affordable, MOST_LEADS), FEWEST_LEADS) + 1;
    leads =
        LongStream.rangeClosed(joined.firstStep(), last)
            .filter(step -> (last - step) % stride == 0)
            .toArray();
    draws = Math.max(Math.min(affordable / leads.length, MOST_DRAWS), 1);
  }

  /** The risk of a forecast, at a gauge whose status has a newest reading. */
  static ForecastRisk of(Forecast forecast, FloodStatus status, Yardstick yardstick) {
    ReadingTime newest = requireNonNull(status.newest()).time();
    List<Lead> leads = List.of();
    List<String> notes = new ArrayList<>(yardstick.notes(status));
    if (JoinedFlows.outlasts(forecast, newest, StepGrid.of(yardstick.settings().flood()))) {
      EnsembleRisk risk = new EnsembleRisk(forecast, status, yardstick);
      leads = risk.leads();
      notes.addAll(risk.notes());
    } else {
      notes.add("The readings have passed the forecast's last time.");
    }
    return new ForecastRisk(
        Json.SCHEMA,
        forecast.gauge(),
        yardstick.fingerprint(),
        forecast.issued(),
        newest,
        forecast.members().size(),
        yardstick.scenario(),
        leads,
        notes);
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    notes.add("Each chance is a share of the members, and is only as well calibrated as they are.");
    if (!joined.isJoined()) {
      notes.add("The forecast starts long after the newest reading, so it is judged by itself.");
    }
    if (joined.isCoarse()) {
      notes.add("The forecast is coarser than the gauge's step, so its peaks are understated.");
    }
    if (joined.isCutShort()) {
      notes.add("The forecast has too many steps, and only its first part is judged.");
    }
    return notes;
  }

  private List<Lead> leads() {
    RunningFlood running = joined.isJoined() ? status.flood() : null;
    Reached already = new Reached(0, 0, 0);
    if (running != null) {
      already = new Reached(yardstick.returnPeriod(running), running.highestReading(), 0);
    }
    List<List<Reached>> members = new ArrayList<>();
    for (List<Double> member : forecast.members()) {
      members.add(follow(joined.of(member), already));
    }
    return IntStream.range(0, leads.length)
        .mapToObj(i -> lead(leads[i], members.stream().map(member -> member.get(i)).toList()))
        .toList();
  }

  /** One member's progress at each lead. Of each flood only its latest state needs judging. */
  private List<Reached> follow(StepFlows flows, Reached already) {
    List<Growth> track =
        FloodTracker.of(yardstick.settings(), status.river())
            .map(tracker -> tracker.follow(flows))
            .orElse(List.of());
    List<Reached> reached = new ArrayList<>();
    double years = already.returnPeriod;
    double highest = already.highestReading;
    int next = 0;
    for (long lead : leads) {
      for (; next < track.size() && track.get(next).step() <= lead; next++) {
        Growth flood = track.get(next);
        boolean latest =
            flood.step() == lead
                || next + 1 == track.size()
                || track.get(next + 1).start() != flood.start();
        if (latest && flood.step() >= joined.firstStep()) {
          years = Math.max(years, returnPeriod(flood));
          highest = Math.max(highest, flood.highestReading());
        }
      }
      StepFlow step = flows.get(lead);
      reached.add(new Reached(years, highest, step.hasMean() ? step.mean() : step.highest()));
    }
    return reached;
  }

  private double returnPeriod(Growth flood) {
    LiveModel.Summary model = yardstick.model();
    if (model == null) {
      return 0;
    }
    // The observed steps are means, so they hide the running flood's finer peak.
    RunningFlood running = status.flood();
    boolean continues = running != null && joined.isJoined() && flood.start() < joined.firstStep();
    double peak =
        running != null && continues ? Math.max(flood.peak(), running.peak()) : flood.peak();
    List<Double> event =
        model.event(peak, flood.volume(), flood.duration(), flood.highestReading());
    return yardstick
        .rarity()
        .get()
        .returnPeriod(model.scenario(yardstick.scenario()), event, draws)
        .estimate();
  }

  private Lead lead(long step, List<Reached> members) {
    GaugeSettings settings = yardstick.settings();
    List<PeriodChance> periods = new ArrayList<>();
    for (double years : settings.risk().returnPeriods()) {
      if (yardstick.model() != null
          && Recurrence.exists(yardstick.rarity().get().eventsPerYear(), years)) {
        periods.add(
            new PeriodChance(years, share(members, member -> member.returnPeriod >= years)));
      }
    }
    List<LevelChance> levels = new ArrayList<>();
    for (AlertLevel level : AlertLevel.raised()) {
      if (yardstick.model() != null || settings.alert().alertFlows().of(level) != null) {
        Predicate<Reached> reaches =
            member -> !level.above(yardstick.level(member.highestReading, member.returnPeriod));
        levels.add(new LevelChance(level, share(members, reaches)));
      }
    }
    return new Lead(
        grid.time(step),
        (double) (joined.endOf(step) - forecast.issued().getEpochSecond()) / 3600,
        Interval.of(members.stream().mapToDouble(Reached::flow).toArray()),
        periods,
        levels);
  }

  private static double share(List<Reached> members, Predicate<Reached> test) {
    return (double) members.stream().filter(test).count() / members.size();
  }
}
