package org.freshet.messages.basin;

import java.time.MonthDay;
import java.util.List;
import java.util.Map;
import org.freshet.messages.Json;
import org.freshet.messages.model.VineDocument;
import org.jspecify.annotations.Nullable;

/**
 * A basin's model of one calendar day: a margin for each gauge, and a vine of that day's flows and
 * the day before's, which are named {@code GAUGE|yesterday}.
 *
 * @param fingerprint that of the flows behind the model
 * @param problem why there is no model, if so
 */
public record BasinModel(
    int schema,
    String basin,
    MonthDay day,
    String fingerprint,
    @Nullable String problem,
    List<GaugeMargin> margins,
    @Nullable VineDocument vine) {

  /**
   * The distribution of a gauge's flow on the day.
   *
   * @param dry the probability of no flow; the family describes the other days
   * @param passed whether the family passed the Kolmogorov-Smirnov screen; if none does, the
   *     closest is taken
   */
  public record GaugeMargin(
      String gauge, double dry, String family, Map<String, Double> parameters, boolean passed) {}

  /** The key of a basin's calendar day, such as {@code delaware|08-19}. */
  public static String key(String basin, MonthDay day) {
    return basin + "|" + day.toString().substring("--".length());
  }

  /** The message that says why a day has no model. */
  public static BasinModel refused(String basin, MonthDay day, String fingerprint, String problem) {
    return new BasinModel(Json.SCHEMA, basin, day, fingerprint, problem, List.of(), null);
  }
}
