package org.freshet.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.freshet.messages.reading.Arrival;
import org.freshet.statistics.BadInputException;

/**
 * The headers by which a message that is written a second time keeps its first place in the order
 * of revisions, so that it overwrites nothing newer.
 */
public final class FirstArrival {
  private static final String RESENT = "freshet-resent";
  private static final String IMPORTED = "freshet-imported";

  private FirstArrival() {}

  /** Marks a message that stands in for an earlier one on the same topic. */
  public static Header resent(Arrival first) {
    return header(
        RESENT, first.appendTime() + "," + Math.max(0, first.partition()) + "," + first.offset());
  }

  /** Marks a message that reached another Freshet at this time, and has had its effects there. */
  public static Header imported(Instant first) {
    return header(IMPORTED, Long.toString(first.toEpochMilli()));
  }

  public static boolean isImported(Headers headers) {
    return headers.lastHeader(IMPORTED) != null;
  }

  /** The arrival that counts. No header can put it later than the actual one. */
  public static Arrival of(Headers headers, Arrival actual) {
    Header imported = headers.lastHeader(IMPORTED);
    if (imported != null) {
      long time = Math.min(numbers(imported, 1)[0], actual.appendTime());
      return new Arrival(time, Arrival.IMPORTED, actual.offset());
    }
    Header resent = headers.lastHeader(RESENT);
    if (resent == null) {
      return actual;
    }
    long[] place = numbers(resent, 3);
    Arrival first = new Arrival(place[0], (int) Math.min(place[1], Integer.MAX_VALUE), place[2]);
    return first.compareTo(actual) < 0 ? first : actual;
  }

  private static Header header(String name, String value) {
    return new RecordHeader(name, value.getBytes(UTF_8));
  }

  private static long[] numbers(Header header, int count) {
    String[] parts =
        header.value() == null ? new String[0] : new String(header.value(), UTF_8).split(",", -1);
    long[] numbers = new long[count];
    for (int i = 0; i < count; i++) {
      if (parts.length != count || !parts[i].matches("\\d{1,18}")) {
        throw new BadInputException("the header " + header.key() + " is not as Freshet writes it");
      }
      numbers[i] = Long.parseLong(parts[i]);
    }
    return numbers;
  }
}
