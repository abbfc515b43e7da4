package org.freshet.gateway.transfer;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.common.header.Header;
import org.freshet.gateway.view.Inputs;
import org.freshet.messages.Json;
import org.freshet.messages.Topic;
import org.freshet.messages.export.ExportCounts;
import org.freshet.messages.export.ExportEntry;
import org.freshet.messages.live.Alert;
import org.freshet.messaging.FirstArrival;
import org.jspecify.annotations.Nullable;

/** Writes an export's entries to their topics, each part confirmed by Kafka before the next. */
final class ImportWriter {
  /** So much is on its way at once, which Kafka confirms well within a write's time-out. */
  private static final int WINDOW_BYTES = 1 << 20;

  private final Inputs inputs;
  private final List<Runnable> confirmations = new ArrayList<>();
  private final ExportCounts.Tally tally = new ExportCounts.Tally();
  private @Nullable ExportEntry held;
  private int unconfirmedBytes;

  ImportWriter(Inputs inputs) {
    this.inputs = inputs;
  }

  /** A gauge's readings go as one upload, so that only their final state is fitted and judged. */
  void add(ExportEntry entry) {
    ExportEntry previous = held;
    if (previous != null) {
      boolean samePart = previous.kind() == entry.kind() && previous.key().equals(entry.key());
      write(previous, samePart && previous.readings() > 0);
      if (!samePart || unconfirmedBytes > WINDOW_BYTES) {
        confirm();
      }
    }
    held = entry;
    tally.add(entry);
  }

  /** Returns once Kafka has everything. */
  ExportCounts finish() {
    if (held != null) {
      write(held, false);
    }
    confirm();
    return tally.counts();
  }

  private void write(ExportEntry entry, boolean continues) {
    if (continues && entry.message() instanceof ObjectNode message) {
      message.put("continues", true);
    }
    byte[] value = Json.write(entry.message());
    String key = entry.key();
    List<Header> headers = List.of();
    if (entry.kind() == Topic.ALERTS) {
      Alert alert = entry.as(Alert.class);
      key = alert.id();
      headers = List.of(FirstArrival.imported(alert.issued()));
    } else if (entry.kind() == Topic.READINGS || entry.kind() == Topic.ASSESSMENT_HISTORY) {
      headers = List.of(FirstArrival.imported(entry.arrived()));
    }
    confirmations.add(inputs.begin(entry.kind(), key, value, headers));
    unconfirmedBytes += value.length;
  }

  private void confirm() {
    confirmations.forEach(Runnable::run);
    confirmations.clear();
    unconfirmedBytes = 0;
  }
}
