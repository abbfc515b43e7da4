package org.freshet.messages.settings;

import org.freshet.messages.GaugeId;

/** The message that sets up a gauge. A gauge that has none has the default settings. */
public record Gauge(int schema, String gauge, GaugeSettings settings) {
  public Gauge {
    GaugeId.check(gauge);
  }
}
