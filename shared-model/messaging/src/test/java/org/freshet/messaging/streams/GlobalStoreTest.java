package org.freshet.messaging.streams;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.Properties;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.processor.TaskId;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.StoreBuilder;
import org.apache.kafka.streams.state.Stores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GlobalStoreTest {
  private final StoreBuilder<KeyValueStore<String, String>> builder =
      Stores.keyValueStoreBuilder(new GlobalStore("store"), Serdes.String(), Serdes.String())
          .withLoggingDisabled();

  private KeyValueStore<String, String> open(File folder) {
    KeyValueStore<String, String> store = builder.build();
    var context = new MockProcessorContext<>(new Properties(), new TaskId(0, 0), folder);
    store.init(context.getStateStoreContext(), store);
    return store;
  }

  @Test
  void aStoreThatWasLeftOpenDoesNotLockOutTheNext(@TempDir File folder) {
    KeyValueStore<String, String> left = open(folder);
    KeyValueStore<String, String> next = open(folder);

    assertThat(left.isOpen()).isFalse();
    assertThat(next.isOpen()).isTrue();
    next.close();
  }
}
