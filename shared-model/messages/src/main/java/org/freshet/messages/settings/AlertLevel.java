package org.freshet.messages.settings;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;

/** How serious a gauge's state is, in rising order. */
public enum AlertLevel {
  NORMAL,
  WATCH,
  WARNING,
  SEVERE;

  /** The levels at which an alert is raised, in rising order. */
  public static List<AlertLevel> raised() {
    return List.of(WATCH, WARNING, SEVERE);
  }

  @JsonValue
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean above(AlertLevel other) {
    return compareTo(other) > 0;
  }

  /** The more serious of the two. */
  public AlertLevel max(AlertLevel other) {
    return above(other) ? this : other;
  }
}
