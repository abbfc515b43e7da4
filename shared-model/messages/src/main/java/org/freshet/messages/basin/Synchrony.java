package org.freshet.messages.basin;

import java.util.List;
import java.util.Map;
import org.freshet.messages.Json;
import org.freshet.messages.model.VineDocument;
import org.jspecify.annotations.Nullable;

/**
 * How often gauges run high (H), medium (M) or low (L) together, under a vine and in the record. A
 * state has one letter a gauge, in the order of {@code gauges}.
 *
 * @param basin null for the command line's files
 * @param months 1 to 12, or none for the whole year
 * @param problem why there are no figures, if so
 * @param synchronous the probability that all gauges are at one level
 * @param error a bound on the numerical error of the states' and pairs' probabilities; it is no
 *     sampling error
 * @param states every state, or the likeliest of a large basin, likeliest first
 * @param observed the frequencies in the record; null where only a vine was given
 */
public record Synchrony(
    int schema,
    @Nullable String basin,
    String fingerprint,
    List<String> gauges,
    List<Integer> months,
    @Nullable String problem,
    @Nullable Double synchronous,
    @Nullable Double error,
    Map<String, Double> states,
    List<Pair> pairs,
    List<GivenHigh> givenHigh,
    @Nullable Observed observed,
    @Nullable VineDocument vine,
    List<String> warnings) {

  /** The month that stands for the whole year in a key. */
  public static final int WHOLE_YEAR = 0;

  /** Two gauges: the probability that they are at one level, and that of each of their 9 states. */
  public record Pair(List<String> pair, double synchronous, Map<String, Double> states) {}

  /** While one gauge is high: the chance that all the others are, and that each of them is. */
  public record GivenHigh(String gauge, double allOthers, Map<String, Double> others) {}

  /** The flows, in m³/s, below which a gauge is low and above which it is high. */
  public record Limits(String gauge, double low, double high) {}

  /** The same figures as shares of the days that have a flow at every gauge. */
  public record Observed(
      int days,
      List<Limits> limits,
      double synchronous,
      Map<String, Double> states,
      List<Pair> pairs,
      List<GivenHigh> givenHigh) {}

  /** The key of a basin's month, from 1 to 12, or of its {@link #WHOLE_YEAR}. */
  public static String key(String basin, int month) {
    return basin + "|" + (month == WHOLE_YEAR ? "year" : Integer.toString(month));
  }

  /** The message that says why a basin has no synchrony. */
  public static Synchrony refused(
      String basin, String fingerprint, List<String> gauges, List<Integer> months, String problem) {
    return new Synchrony(
        Json.SCHEMA,
        basin,
        fingerprint,
        gauges,
        months,
        problem,
        null,
        null,
        Map.of(),
        List.of(),
        List.of(),
        null,
        null,
        List.of());
  }
}
