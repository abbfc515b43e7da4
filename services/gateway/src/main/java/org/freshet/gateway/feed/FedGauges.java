package org.freshet.gateway.feed;

import java.util.List;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.settings.GaugeSettings;

/** What feeds need of the gauges. */
public interface FedGauges {
  GaugeSettings settings(String id);

  /** Returns once Kafka has every reading. */
  void upload(String id, List<Reading> readings);
}
