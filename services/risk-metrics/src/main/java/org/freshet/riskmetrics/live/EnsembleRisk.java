package org.freshet.riskmetrics.live;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.freshet.hydrology.FloodRule;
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
import org.freshet.statistics.Figures;
import org.freshet.statistics.Interval;
import org.freshet.statistics.risk.Recurrence;

/** Follows the flood of each member of a forecast, and counts how many get how far by when. */
final class EnsembleRisk {
  private static final int MOST_LEADS = 120;
  private static final int FEWEST_LEADS = 4;
  private static final int MOST_DRAWS = 51;

  /** The work that a forecast may take, in the units of {@link Rarity#cost}. */
  private static final int BUDGET = 50_000;

  /**
   * The flows that following the members' floods may look at: seconds of work at worst. More could
   * outlast the transaction, which would then be tried again for ever.
   */
  private static final long MOST_FLOWS = 2_000_000_000L;

  private final Forecast forecast;
  private final List<List<Double>> judged;
  private final FloodStatus status;
  private final Yardstick yardstick;
  private final StepGrid grid;
  private final JoinedFlows joined;
  private final long[] leads;
  private final int draws;

  /** How far a member's floods have got, and its flow at that time. */
  private record Reached(double returnPeriod, double peak, double highestReading, double flow) {}

  private EnsembleRisk(Forecast forecast, FloodStatus status, Yardstick yardstick) {
    this.forecast = forecast;
    this.status = status;
    this.yardstick = yardstick;
    grid = StepGrid.of(yardstick.settings().flood());
    joined = new JoinedFlows(grid, forecast, status);
    FloodRule rule = new FloodRule(yardstick.settings().flood(), status.river());
    judged =
        spread(forecast.members(), MOST_FLOWS / (joined.steps() * (rule.reach() + rule.memory())));
    LiveModel.Summary model = yardstick.model();
    int cost =
        model == null ? 1 : yardstick.rarity().get().cost(model.scenario(yardstick.scenario()));
    int affordable = BUDGET / (cost * judged.size());
    long last = joined.lastStep();
    long stride =
        (last - joined.firstStep()) / Math.max(Math.min(affordable, MOST_LEADS), FEWEST_LEADS) + 1;
    leads =
        LongStream.rangeClosed(joined.firstStep(), last)
            .filter(step -> (last - step) % stride == 0)
            .toArray();
    draws = Math.max(Math.min(affordable / leads.length, MOST_DRAWS), 1);
  }

  /** At most so many members, but at least one, evenly spread over their highest flows. */
  private static List<List<Double>> spread(List<List<Double>> members, long most) {
    if (most >= members.size()) {
      return members;
    }
    List<List<Double>> ranked = new ArrayList<>(members);
    ranked.sort(Comparator.comparingDouble(member -> Collections.max(member)));
    int count = (int) Math.max(most, 1);
    return IntStream.range(0, count)
        .mapToObj(i -> ranked.get((2 * i + 1) * ranked.size() / (2 * count)))
        .toList();
  }

  /** The risk of a forecast, at a gauge whose status has a newest reading. */
  static ForecastRisk of(Forecast forecast, FloodStatus status, Yardstick yardstick) {
    ReadingTime newest = requireNonNull(status.newest()).time();
    List<Lead> leads = List.of();
    List<String> notes = new ArrayList<>();
    if (JoinedFlows.outlasts(forecast, newest, StepGrid.of(yardstick.settings().flood()))) {
      EnsembleRisk risk = new EnsembleRisk(forecast, status, yardstick);
      List<List<Reached>> members = risk.members();
      leads = risk.leads(members);
      risk.understatement(at(members, leads.size() - 1)).ifPresent(notes::add);
      notes.addAll(risk.notes());
    } else {
      notes.add("The readings have passed the forecast's last time.");
    }
    notes.addAll(yardstick.notes(status));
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
    if (judged.size() < forecast.members().size()) {
      notes.add(
          "The ensemble is too large for so short a step: the chances come from "
              + judged.size()
              + " members, evenly spread over their peaks.");
    }
    if (joined.isCutShort()) {
      notes.add("The forecast has too many steps, and only its first part is judged.");
    }
    return notes;
  }

  /** Says so if the members' peaks alone give a level a greater chance than the scenario does. */
  private Optional<String> understatement(List<Reached> members) {
    Optional<String> highest = Optional.empty();
    for (AlertLevel level : AlertLevel.raised()) {
      double byPeak = share(members, member -> !level.above(yardstick.levelOfPeak(member.peak)));
      if (byPeak > chance(members, level)) {
        highest =
            Optional.of(
                "By their peaks alone, "
                    + Figures.significant(100 * byPeak, 2)
                    + "% of the members reach the "
                    + level.id().toUpperCase(Locale.ROOT)
                    + " level.");
      }
    }
    return highest;
  }

  /** Each member's progress at each lead. */
  private List<List<Reached>> members() {
    RunningFlood running = joined.isJoined() ? status.flood() : null;
    Reached already = new Reached(0, 0, 0, 0);
    if (running != null) {
      already =
          new Reached(yardstick.returnPeriod(running), running.peak(), running.highestReading(), 0);
    }
    List<List<Reached>> members = new ArrayList<>();
    for (List<Double> member : judged) {
      members.add(follow(joined.of(member), already));
    }
    return members;
  }

  private List<Lead> leads(List<List<Reached>> members) {
    return IntStream.range(0, leads.length).mapToObj(i -> lead(leads[i], at(members, i))).toList();
  }

  private static List<Reached> at(List<List<Reached>> members, int lead) {
    return members.stream().map(member -> member.get(lead)).toList();
  }

  /** One member's progress at each lead. Of each flood only its latest state needs judging. */
  private List<Reached> follow(StepFlows flows, Reached already) {
    List<Growth> track =
        FloodTracker.of(yardstick.settings(), status.river())
            .map(tracker -> tracker.follow(flows))
            .orElse(List.of());
    List<Reached> reached = new ArrayList<>();
    double years = already.returnPeriod;
    double peak = already.peak;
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
          peak = Math.max(peak, flood.peak());
          highest = Math.max(highest, flood.highestReading());
        }
      }
      StepFlow step = flows.get(lead);
      reached.add(new Reached(years, peak, highest, step.hasMean() ? step.mean() : step.highest()));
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
    if (!model.covers(peak)) {
      return 0;
    }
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
        levels.add(new LevelChance(level, chance(members, level)));
      }
    }
    return new Lead(
        grid.time(step),
        (double) (joined.endOf(step) - forecast.issued().getEpochSecond()) / 3600,
        Interval.of(members.stream().mapToDouble(Reached::flow).toArray()),
        periods,
        levels);
  }

  private double chance(List<Reached> members, AlertLevel level) {
    return share(
        members,
        member -> !level.above(yardstick.level(member.highestReading, member.returnPeriod)));
  }

  private static double share(List<Reached> members, Predicate<Reached> test) {
    return (double) members.stream().filter(test).count() / members.size();
  }
}
