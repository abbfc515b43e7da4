package org.freshet.messaging.streams;

import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.state.KeyValueBytesStoreSupplier;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.jspecify.annotations.Nullable;

/**
 * A global store on disk that can be opened again after a failure. Streams leaves its global stores
 * open when it cannot flush them, and their locks would shut out every later client in this JVM.
 */
public final class GlobalStore implements KeyValueBytesStoreSupplier {
  private final KeyValueBytesStoreSupplier onDisk;
  private @Nullable KeyValueStore<Bytes, byte[]> last;

  public GlobalStore(String name) {
    onDisk = Stores.persistentKeyValueStore(name);
  }

  /** A client asks once for each of its global stores. */
  @Override
  public synchronized KeyValueStore<Bytes, byte[]> get() {
    if (last != null && last.isOpen()) {
      last.close();
    }
    last = onDisk.get();
    return last;
  }

  @Override
  public String name() {
    return onDisk.name();
  }

  @Override
  public String metricsScope() {
    return onDisk.metricsScope();
  }
}
