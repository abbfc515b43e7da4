package org.freshet.statistics.risk;

import java.util.Arrays;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Figures;

/**
 * Flows in m³/s at equal steps, joined by straight lines, as a hydraulic model reads them. Times
 * are in hours and volumes in hm³.
 */
public final class Hydrograph {
  /** hm³ in one hour of 1 m³/s. */
  static final double VOLUME_OF_AN_HOUR = 0.0036;

  /** The triangle of the NRCS unit hydrograph, which rises for three eighths of its length. */
  public static final Hydrograph TRIANGLE =
      new Hydrograph(1, new double[] {0, 5, 10, 15, 12, 9, 6, 3, 0});

  private final double step;
  private final double[] flows;

  private Hydrograph(double step, double[] flows) {
    this.step = step;
    this.flows = flows;
  }

  /** The hydrograph through the middles of mean flows over equal parts, with their volume. */
  public static Hydrograph ofMeans(double duration, double... means) {
    boolean valid = Arrays.stream(means).allMatch(flow -> flow >= 0 && Double.isFinite(flow));
    if (!valid || !(duration > 0) || Arrays.stream(means).sum() == 0) {
      throw new BadInputException(
          "hydrograph: needs a positive duration, and flows that are not negative or all 0");
    }
    double[] flows = new double[2 * means.length + 1];
    for (int i = 0; i < flows.length; i++) {
      flows[i] = (means[Math.max(i - 1, 0) / 2] + means[Math.min(i / 2, means.length - 1)]) / 2;
    }
    return new Hydrograph(duration / (2 * means.length), flows);
  }

  public double step() {
    return step;
  }

  public double[] flows() {
    return flows.clone();
  }

  public double duration() {
    return step * (flows.length - 1);
  }

  public double peak() {
    return flows[peakIndex()];
  }

  public double volume() {
    double ends = (flows[0] + flows[flows.length - 1]) / 2;
    return (Arrays.stream(flows).sum() - ends) * step * VOLUME_OF_AN_HOUR;
  }

  /** How long a flood of this shape lasts when it has this peak and volume. */
  public double durationOf(double peak, double volume) {
    return duration() * (volume / volume()) / (peak / peak());
  }

  /**
   * A flood like this one with exactly this peak and volume, over so many steps. Flows are scaled
   * to the peak and time to the duration. What the volume then lacks is made up by raising each
   * flow's share of the peak to a power, which is near 1 at the {@link #durationOf} that flood.
   */
  public Hydrograph scaled(double peak, double volume, double newStep, int steps) {
    double[] shares = shares(steps);
    double logPower =
        FallingRoot.of(
            s -> Math.log(powered(shares, Math.exp(s), peak, newStep).volume() / volume), 0, 1e-10);
    if (!Double.isFinite(logPower)) {
      throw new BadInputException(
          "volume: no hydrograph of "
              + Figures.significant(newStep * steps, 4)
              + " hours with a peak of "
              + Figures.significant(peak, 4)
              + " m³/s holds as "
              + (logPower > 0 ? "little" : "much")
              + " as "
              + Figures.significant(volume, 4)
              + " hm³");
    }
    return powered(shares, Math.exp(logPower), peak, newStep);
  }

  private static Hydrograph powered(double[] shares, double power, double peak, double step) {
    return new Hydrograph(
        step, Arrays.stream(shares).map(share -> peak * Math.pow(share, power)).toArray());
  }

  /** Each flow over the peak at the ends of so many steps, one of which is moved onto the peak. */
  double[] shares(int steps) {
    int last = flows.length - 1;
    int peakAt = peakIndex();
    double[] shares = new double[steps + 1];
    for (int k = 0; k <= steps; k++) {
      double place = (double) k * last / steps;
      int before = Math.min((int) place, last - 1);
      double flow = flows[before] + (place - before) * (flows[before + 1] - flows[before]);
      shares[k] = Math.min(1, flow / flows[peakAt]);
    }
    shares[(int) Math.round((double) peakAt * steps / last)] = 1;
    return shares;
  }

  private int peakIndex() {
    int highest = 0;
    for (int i = 1; i < flows.length; i++) {
      highest = flows[i] > flows[highest] ? i : highest;
    }
    return highest;
  }
}
