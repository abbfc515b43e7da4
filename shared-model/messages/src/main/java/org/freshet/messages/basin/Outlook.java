package org.freshet.messages.basin;

import java.time.LocalDate;
import java.util.List;
import org.freshet.messages.Json;
import org.freshet.statistics.Quantiles;
import org.jspecify.annotations.Nullable;

/**
 * What usually follows a basin's latest daily flows at this time of year. It is no forecast.
 *
 * @param problem why there are no figures, if so
 * @param from the last day with a flow at every gauge; the outlook starts the day after
 * @param note what the outlook does not know, to be shown with it
 * @param alerts one entry for each alert level that has a flow at every gauge, mildest first
 */
public record Outlook(
    int schema,
    String basin,
    String fingerprint,
    List<String> gauges,
    @Nullable String problem,
    @Nullable LocalDate from,
    int traces,
    String note,
    List<GaugeFlows> flows,
    List<AlertChances> alerts,
    List<String> warnings) {

  public static final String NOTE =
      "This outlook knows nothing of the weather, fallen or forecast. It shows what has followed"
          + " such flows at this time of year.";

  /** A gauge's flow on the day {@code from}, and its range on each day after it, in m³/s. */
  public record GaugeFlows(String gauge, double start, List<DayFlows> days) {}

  /** The 5, 25, 50, 75 and 95% quantiles of a day's mean flow. */
  public record DayFlows(
      LocalDate date, double p5, double p25, double p50, double p75, double p95) {
    /** The quantiles of the traces' flows on one date. */
    public static DayFlows of(LocalDate date, double[] flows) {
      double[] q = Quantiles.of(flows, 0.05, 0.25, 0.5, 0.75, 0.95);
      return new DayFlows(date, q[0], q[1], q[2], q[3], q[4]);
    }
  }

  /**
   * The chances that gauges pass the flows of an alert level on some day of the outlook, though not
   * always the same day.
   *
   * @param one at least one gauge
   * @param several at least two
   */
  public record AlertChances(
      String level, double one, double several, double all, List<GaugeChance> gauges) {}

  /** The chance that one gauge passes this flow, in m³/s. */
  public record GaugeChance(String gauge, double flow, double probability) {}

  /** The message that says why a basin has no outlook. */
  public static Outlook refused(
      String basin, String fingerprint, List<String> gauges, String problem) {
    return new Outlook(
        Json.SCHEMA,
        basin,
        fingerprint,
        gauges,
        problem,
        null,
        0,
        NOTE,
        List.of(),
        List.of(),
        List.of());
  }
}
