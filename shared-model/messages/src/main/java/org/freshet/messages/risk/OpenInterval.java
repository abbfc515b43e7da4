package org.freshet.messages.risk;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.freshet.statistics.Interval;
import org.jspecify.annotations.Nullable;

/**
 * A median with its 90% bounds, any of which may be unbounded, as a return period is for a value
 * above a bounded tail. An unbounded one is null, and the note then says why.
 */
public record OpenInterval(
    @Nullable Double estimate,
    @Nullable Double lower,
    @Nullable Double upper,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String note) {
  public static final String BEYOND_RANGE = "beyond the model's range";

  public static OpenInterval of(Interval interval) {
    Double estimate = finite(interval.estimate());
    Double lower = finite(interval.lower());
    Double upper = finite(interval.upper());
    String note = null;
    if (estimate == null) {
      note = BEYOND_RANGE;
    } else if (lower == null || upper == null) {
      note = (upper == null ? "the upper" : "the lower") + " bound is " + BEYOND_RANGE;
    }
    return new OpenInterval(estimate, lower, upper, note);
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
