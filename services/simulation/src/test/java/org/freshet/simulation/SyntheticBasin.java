package org.freshet.simulation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.freshet.messages.Json;
import org.freshet.messages.flood.DailyFlows;
import org.freshet.simulation.record.BasinRecord;
import org.freshet.statistics.Seeds;

/**
 * Two synthetic gauges whose flows are functions of standard normal scores. The scores correlate by
 * {@link #BETWEEN} on one day, and by {@link #PERSISTENCE} from one day to the next.
 */
public final class SyntheticBasin {
  public static final List<String> GAUGES = List.of("upper", "lower");
  public static final double BETWEEN = 0.7;
  public static final double PERSISTENCE = 0.8;
  public static final int FIRST_YEAR = 1981;

  private SyntheticBasin() {}

  /** Kendall's tau of a normal pair. */
  public static double tau(double correlation) {
    return 2 * Math.asin(correlation) / Math.PI;
  }

  /** Lognormal flows with a median of 10. */
  public static double flow(double score) {
    return 10 * Math.exp(score / 2);
  }

  public static BasinRecord record(int years) {
    return BasinRecord.of(GAUGES, years(years, SyntheticBasin::flow));
  }

  /** Each gauge's years, the upper one's flows being this function of its scores. */
  public static List<DailyFlows> years(int years, DoubleUnaryOperator upperFlow) {
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(Seeds.generator(1));
    double fresh = Math.sqrt(1 - PERSISTENCE * PERSISTENCE);
    double shared = 0;
    double own = 0;
    List<DailyFlows> all = new ArrayList<>();
    for (int year = FIRST_YEAR; year < FIRST_YEAR + years; year++) {
      LocalDate first = LocalDate.of(year, 1, 1);
      List<Double> upper = new ArrayList<>();
      List<Double> lower = new ArrayList<>();
      for (int day = 0; day < first.lengthOfYear(); day++) {
        shared = PERSISTENCE * shared + fresh * normal.sample();
        own = PERSISTENCE * own + fresh * normal.sample();
        upper.add(upperFlow.applyAsDouble(shared));
        lower.add(flow(BETWEEN * shared + Math.sqrt(1 - BETWEEN * BETWEEN) * own));
      }
      all.add(new DailyFlows(Json.SCHEMA, GAUGES.get(0), first, upper));
      all.add(new DailyFlows(Json.SCHEMA, GAUGES.get(1), first, lower));
    }
    return all;
  }

  /** A gauge's flows from a date on. */
  public static DailyFlows flows(String gauge, String first, Double... flows) {
    return new DailyFlows(Json.SCHEMA, gauge, LocalDate.parse(first), Arrays.asList(flows));
  }
}
