package org.freshet.messages.risk;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An event whose return period under the scenario is the given one.
 *
 * @param method how it was chosen on the isoline
 * @param peak its peak, if that is one of the model's variables; likewise volume and duration
 * @param values each variable's value, with the bounds of the isoline's band around it
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record DesignEvent(
    String scenario,
    double returnPeriod,
    String method,
    @Nullable Double peak,
    @Nullable Double volume,
    @Nullable Double duration,
    Map<String, OpenInterval> values) {

  /** A design event that does not exist, and why. */
  public record Missing(String scenario, double returnPeriod, String method, String reason) {}
}
