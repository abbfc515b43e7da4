package org.freshet.cli.serve;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.statistics.Figures;
import org.freshet.statistics.Seeds;

/**
 * Invented daily flows of four gauges under the same storms. Random rain runs off through three
 * quick linear reservoirs and a slow one. A day's flow never depends on the day the record ends.
 */
final class SyntheticBasin {
  static final String ID = "synthetic-basin";
  static final LocalDate FIRST_DAY = LocalDate.of(1975, 10, 1);

  /** The days of the great storm's flood, which is receding on the last of them. */
  static final int FLOOD_DAYS = 12;

  static final List<River> RIVERS =
      List.of(
          new River("synthetic-headwater", "Headwater Creek (synthetic)", 180, 0.70, 0.62),
          new River("synthetic-north", "North Fork (synthetic)", 950, 0.55, 1.05),
          new River("synthetic-south", "South Fork (synthetic)", 1400, 0.48, 0.40),
          new River("synthetic-outlet", "Main River at the outlet (synthetic)", 4200, 0.40, 0.86));

  private static final long SEED = 1975;
  private static final double MM_A_DAY_ON_A_SQUARE_KM = 1 / 86.4;
  private static final double[] GREAT_STORM = {0, 0.04, 0.1, 0.25, 0.5, 0.8, 1, 0.7, 0.2};

  /**
   * One gauge's catchment.
   *
   * @param area in km²
   * @param drainage the share of a quick reservoir that leaves it each day
   * @param stormPeak what the great storm adds, as a share of the record's greatest flow
   */
  record River(String id, String name, double area, double drainage, double stormPeak) {}

  private SyntheticBasin() {}

  /** The flows from the first day to this one, with the great storm at the end if asked for. */
  static List<Reading> record(River river, LocalDate last, boolean greatStorm) {
    int days = (int) ChronoUnit.DAYS.between(FIRST_DAY, last) + 1;
    double[] flows = route(river, runoff(river, days));
    if (greatStorm) {
      double[] flood = route(river, Arrays.copyOf(GREAT_STORM, FLOOD_DAYS));
      double scale = river.stormPeak() * greatest(flows) / greatest(flood);
      for (int day = 0; day < FLOOD_DAYS; day++) {
        flows[days - FLOOD_DAYS + day] += scale * flood[day];
      }
    }
    List<Reading> readings = new ArrayList<>();
    for (int day = 0; day < days; day++) {
      double gauged = Double.parseDouble(Figures.significant(flows[day], 4));
      readings.add(new Reading(new ReadingTime.Day(FIRST_DAY.plusDays(day)), gauged));
    }
    return readings;
  }

  /** The rain that reaches the river, in mm a day: more of it in winter and on wet ground. */
  private static double[] runoff(River river, int days) {
    UniformRandomProvider weather = Seeds.generator(SEED);
    ContinuousSampler depth = ZigguratSampler.Exponential.of(weather);
    ContinuousSampler local =
        ZigguratSampler.NormalizedGaussian.of(Seeds.generator(Seeds.derive(SEED, river.id())));
    double[] runoff = new double[days];
    boolean raining = false;
    double wetness = 40;
    for (int day = 0; day < days; day++) {
      raining = weather.nextDouble() < (raining ? 0.6 : 0.2);
      double rain = raining ? 6 * Math.pow(depth.sample(), 1.25) : 0;
      rain *= Math.exp(0.3 * local.sample());
      double winter = Math.cos(2 * Math.PI * (day - 135) / 365.25);
      wetness = (0.93 + 0.03 * winter) * wetness + rain;
      runoff[day] = rain * wetness / (wetness + 120);
    }
    return runoff;
  }

  private static double[] route(River river, double[] runoff) {
    double[] quick = new double[3];
    double slow = 0;
    double[] flows = new double[runoff.length];
    for (int day = 0; day < runoff.length; day++) {
      double passing = 0.7 * runoff[day];
      for (int i = 0; i < quick.length; i++) {
        quick[i] += passing;
        passing = river.drainage() * quick[i];
        quick[i] -= passing;
      }
      slow += 0.02 * (0.3 * runoff[day] - slow);
      flows[day] = (passing + slow) * river.area() * MM_A_DAY_ON_A_SQUARE_KM;
    }
    return flows;
  }

  private static double greatest(double[] flows) {
    return Arrays.stream(flows).max().orElseThrow();
  }
}
