package org.freshet.messaging.streams;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.freshet.messages.DeadLetter;
import org.freshet.messages.Topic;
import org.junit.jupiter.api.Test;

class OutletTest {
  @Test
  void aResultThatIsTooLargeIsSetAsideAndNeverReachesTheTransaction() {
    List<DeadLetter> letters = new ArrayList<>();
    Properties config = new Properties();
    config.putAll(StreamsFaults.settings("ingest", letters::add));
    MockProcessorContext<String, byte[]> context = new MockProcessorContext<>(config);
    context.setCurrentSystemTimeMs(1);
    Outlet outlet = Outlet.of(context);

    outlet.send(Topic.FLOOD_SERIES, "large", "x".repeat(2 << 20));
    outlet.send(Topic.FLOOD_SERIES, "small", "x");

    assertThat(context.forwarded())
        .extracting(sent -> String.valueOf(sent.record().key()))
        .containsExactly("small");
    assertThat(letters).extracting(DeadLetter::key).containsExactly("large");
    assertThat(letters.get(0).reason()).contains("over the 1 MB");
  }
}
