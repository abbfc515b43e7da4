package org.freshet.messages.flood;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Which way a river is going. */
public enum Trend {
  RISING,
  STEADY,
  FALLING,
  /** There is no recent reading to compare the newest with. */
  UNKNOWN;

  @JsonValue
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
