package org.freshet.ingest.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.freshet.ingest.Span;
import org.jspecify.annotations.Nullable;

/**
 * One of a gauge's series in the state store, as numbered chunks. A key is the gauge's id, a zero
 * byte, the lane's code and the chunk's number, so a lane's chunks lie together and in order.
 */
final class Lane {
  /** Opening an iterator costs about as much as this many look-ups. */
  private static final int FEW_CHUNKS = 12;

  private final KeyValueStore<Bytes, byte[]> store;
  private final byte[] prefix;

  Lane(KeyValueStore<Bytes, byte[]> store, String gauge, char code) {
    this.store = store;
    prefix = (gauge + '\0' + code).getBytes(UTF_8);
  }

  byte @Nullable [] get(long chunk) {
    return store.get(key(chunk));
  }

  /** Stores a chunk, or with null deletes it. */
  void put(long chunk, byte @Nullable [] value) {
    store.put(key(chunk), value);
  }

  /** Visits the chunks of a span that exist, in order. */
  void forEach(Span chunks, BiConsumer<Long, byte[]> visitor) {
    if (chunks.size() <= FEW_CHUNKS) {
      for (long chunk = chunks.first(); chunk <= chunks.last(); chunk++) {
        byte[] value = get(chunk);
        if (value != null) {
          visitor.accept(chunk, value);
        }
      }
      return;
    }
    try (KeyValueIterator<Bytes, byte[]> all =
        store.range(key(chunks.first()), key(chunks.last()))) {
      all.forEachRemaining(entry -> visitor.accept(number(entry.key), entry.value));
    }
  }

  /** The first chunk from one end of a span that passes a test. */
  Optional<byte[]> find(Span chunks, boolean fromEnd, Predicate<byte[]> test) {
    Bytes from = key(chunks.first());
    Bytes to = key(chunks.last());
    try (KeyValueIterator<Bytes, byte[]> all =
        fromEnd ? store.reverseRange(from, to) : store.range(from, to)) {
      while (all.hasNext()) {
        byte[] value = all.next().value;
        if (test.test(value)) {
          return Optional.of(value);
        }
      }
    }
    return Optional.empty();
  }

  /** The numbers of all chunks, in order. */
  List<Long> chunks() {
    List<Long> numbers = new ArrayList<>();
    forEach(new Span(Integer.MIN_VALUE, Integer.MAX_VALUE), (chunk, value) -> numbers.add(chunk));
    return numbers;
  }

  void clear() {
    chunks().forEach(chunk -> put(chunk, null));
  }

  /** The sign bit is flipped, so that times before 1970 sort first. */
  private Bytes key(long chunk) {
    return Bytes.wrap(
        ByteBuffer.allocate(prefix.length + Integer.BYTES)
            .put(prefix)
            .putInt(Math.toIntExact(chunk) ^ Integer.MIN_VALUE)
            .array());
  }

  private long number(Bytes key) {
    return ByteBuffer.wrap(key.get()).getInt(prefix.length) ^ Integer.MIN_VALUE;
  }
}
