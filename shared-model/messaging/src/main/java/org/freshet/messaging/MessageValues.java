package org.freshet.messaging;

import java.io.IOException;
import java.util.Locale;
import org.freshet.messages.GaugeId;
import org.freshet.messages.Json;
import org.freshet.messages.Problem;
import org.freshet.messages.Snapshot;
import org.freshet.messages.flood.DailyFlows;
import org.freshet.messages.live.Alert;
import org.freshet.messages.settings.Gauge;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/** What may be written to a topic, and what is taken from one. All else is bad input. */
public final class MessageValues {
  /** A topic's limit for a message, less room for its key and headers. */
  private static final int MOST_WRITTEN = TopicLayout.MESSAGE_BYTES - (8 << 10);

  /** Kafka limits a message as it is compressed, so it can hand over one that fills a heap. */
  private static final int MOST_READ = 4 << 20;

  /** An id, and the year, service or level that may follow it. */
  private static final int LONGEST_KEY = 2 * GaugeId.MAX_LENGTH;

  private MessageValues() {}

  /** A message as JSON, if Kafka will take it. */
  public static byte[] write(Object message) {
    byte[] value = Json.write(message);
    if (value.length > MOST_WRITTEN) {
      throw tooLarge(value, "the 1 MB that one Kafka message holds");
    }
    return value;
  }

  /** A message, whole or not at all. */
  public static <T> T read(byte[] value, Class<T> type) {
    if (value.length > MOST_READ) {
      throw tooLarge(value, "the 4 MB that Freshet reads at once; send it in parts");
    }
    try {
      return Json.read(value, type);
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new BadInputException(Reasons.of(e), e);
    }
  }

  /** Whether a value that cannot be read may be a later version's good message. */
  public static boolean isOfLaterSchema(byte[] value) {
    try {
      return value.length <= MOST_READ
          && Json.mapper().readTree(value).path("schema").asInt() > Json.SCHEMA;
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * The key of a message or of a deletion, if it is one that Freshet could have written. A result
   * under another gauge's key would be served as that gauge's. Settings, which any producer may
   * write, go by their gauge field.
   */
  public static String keyOf(@Nullable String key, @Nullable Object message) {
    if (message instanceof Gauge settings) {
      return settings.gauge();
    }
    if (key == null) {
      throw new BadInputException("the message has no key");
    }
    if (key.length() > LONGEST_KEY) {
      throw new BadInputException("the key has over " + LONGEST_KEY + " characters");
    }
    String own = ownKey(message);
    if (own != null && !own.equals(key)) {
      throw new BadInputException("the key is not the message's own, " + own);
    }
    return key;
  }

  private static @Nullable String ownKey(@Nullable Object message) {
    if (message instanceof Problem problem) {
      return Problem.key(problem.gauge(), problem.service());
    } else if (message instanceof Snapshot snapshot) {
      return snapshot.gauge();
    } else if (message instanceof DailyFlows year) {
      return DailyFlows.key(year.gauge(), year.first().getYear());
    }
    return message instanceof Alert alert ? alert.id() : null;
  }

  private static BadInputException tooLarge(byte[] value, String limit) {
    return new BadInputException(
        String.format(Locale.ROOT, "the message has %,d bytes, over %s", value.length, limit));
  }
}
