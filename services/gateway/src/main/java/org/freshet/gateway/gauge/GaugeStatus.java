package org.freshet.gateway.gauge;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Where a gauge's assessment stands, and why. */
public record GaugeStatus(State state, String reason) {

  /** Only a gauge that is ready has a current assessment. */
  public enum State {
    COLLECTING,
    FITTING,
    READY,
    FAILED;

    @JsonValue
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
