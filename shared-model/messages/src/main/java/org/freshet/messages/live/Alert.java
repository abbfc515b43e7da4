package org.freshet.messages.live;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.risk.OpenInterval;
import org.freshet.messages.settings.AlertLevel;
import org.jspecify.annotations.Nullable;

/**
 * One level that one flood has reached. It is published under its id when it is raised, and again
 * when it is cleared.
 *
 * @param start that of the flood, as it was when its first alert was raised
 * @param time that of the reading which raised or cleared it
 * @param discharge that reading, in m³/s
 * @param issued the clock's time when it was raised or cleared
 * @param returnPeriod the flood's when the alert was raised; null without a model
 * @param text the alert in one sentence
 */
public record Alert(
    int schema,
    String id,
    String gauge,
    AlertLevel level,
    State state,
    ReadingTime start,
    ReadingTime time,
    double discharge,
    Instant issued,
    String scenario,
    @Nullable OpenInterval returnPeriod,
    String text) {

  /** Why an alert is cleared when its gauge is deleted, as its text says. */
  public static final String REMOVED = "its readings were removed";

  /** Whether an alert stands. */
  public enum State {
    @JsonProperty("raised")
    RAISED,
    @JsonProperty("cleared")
    CLEARED
  }

  /** The id of an alert, which is the same however often its flood is judged. */
  public static String id(String gauge, ReadingTime start, AlertLevel level) {
    return gauge + "|" + start.text() + "|" + level.id();
  }
}
