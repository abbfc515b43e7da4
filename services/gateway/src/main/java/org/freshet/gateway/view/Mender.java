package org.freshet.gateway.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.apache.kafka.streams.processor.api.Record;

/**
 * Compaction keeps a key's last message, even if that is garbage, and a store that was rebuilt
 * afterwards would lack the last good one. So the good one is written again, over the garbage.
 *
 * <p>A newer result may reach the topic just before such a copy. A copy therefore names the time of
 * the garbage that it covers, and one that has been overtaken is covered in its turn.
 */
final class Mender {
  private static final String COVERS = "freshet-covers";

  /** The append time of what lies on each key's last good message. */
  private final Map<String, Long> buried = new HashMap<>();

  /** The append time of the last original message, for the keys that garbage has ever reached. */
  private final Map<String, Long> written = new HashMap<>();

  /** Notes garbage under a key that has a good message. */
  synchronized void bury(String key, long time) {
    buried.put(key, time);
    written.putIfAbsent(key, Long.MIN_VALUE);
  }

  /** Notes a message that is not to be covered, though it cannot be read. */
  synchronized void leave(String key) {
    buried.remove(key);
  }

  /** Whether a readable message counts, which all do but a copy that has been overtaken. */
  synchronized boolean admits(String key, Record<String, byte[]> message) {
    Header covers = message.headers().lastHeader(COVERS);
    if (covers == null) {
      written.replace(key, message.timestamp());
    } else if (written.getOrDefault(key, Long.MIN_VALUE) >= time(covers)) {
      bury(key, message.timestamp());
      return false;
    }
    buried.remove(key);
    return true;
  }

  /** Has each buried key's good message written with a header. A failure leaves it buried. */
  void mend(BiConsumer<String, Header> writer) {
    due()
        .forEach(
            (key, time) -> {
              writer.accept(key, new RecordHeader(COVERS, time.toString().getBytes(UTF_8)));
              synchronized (this) {
                buried.remove(key, time);
              }
            });
  }

  private synchronized Map<String, Long> due() {
    return new HashMap<>(buried);
  }

  /** A header that Freshet did not write overtakes nothing and is overtaken by nothing. */
  private static long time(Header covers) {
    String text = covers.value() == null ? "" : new String(covers.value(), UTF_8);
    return text.matches("\\d{1,18}") ? Long.parseLong(text) : Long.MAX_VALUE;
  }
}
