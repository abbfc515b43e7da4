package org.freshet.gateway.transfer;

import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import org.freshet.messages.Topic;
import org.freshet.messages.export.ExportEntry;
import org.freshet.messages.live.Alert;
import org.freshet.messages.settings.Gauge;
import org.freshet.messages.settings.GaugeSettings;

/**
 * What one side, this Freshet or an export, holds of a gauge. Entries come in an export's order.
 */
final class Side {
  /** The ids of the alerts that have been raised and not cleared. */
  final Set<String> standing = new HashSet<>();

  Instant deleted = Instant.MIN;
  Instant firstReading = Instant.MAX;
  Instant lastReading = Instant.MIN;
  GaugeSettings settings = GaugeSettings.DEFAULTS;
  boolean hasSettings;
  long messages;

  void add(ExportEntry entry) {
    if (entry.erases()) {
      deleted = entry.arrived();
    } else if (entry.kind() == Topic.READINGS) {
      firstReading = messages++ == 0 ? entry.arrived() : firstReading;
      lastReading = entry.arrived();
    } else if (entry.kind() == Topic.GAUGES) {
      settings = entry.as(Gauge.class).settings();
      hasSettings = true;
    } else if (entry.kind() == Topic.ALERTS) {
      Alert alert = entry.as(Alert.class);
      standing.remove(alert.id());
      if (alert.state() == Alert.State.RAISED) {
        standing.add(alert.id());
      }
    }
  }

  boolean exists() {
    return hasSettings || messages > 0;
  }
}
