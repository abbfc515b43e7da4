package org.freshet.riskmetrics.live;

import static java.util.stream.Collectors.collectingAndThen;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Map;
import org.freshet.messages.flood.FloodStatus;
import org.freshet.messages.live.Alert;
import org.freshet.messages.reading.Arrival;
import org.jspecify.annotations.Nullable;

/**
 * Opens the book of a gauge that has none. When the state has been wiped and old statuses come
 * again, or a record is imported, the published alerts say what must not be raised twice.
 */
final class LostBooks {
  private final AlertLog log;
  private final long started;
  private @Nullable Map<String, AlertBook> recovered;

  /** Imports apart, the log is read once at most, for a reading older than the task's start. */
  LostBooks(AlertLog log, long started) {
    this.log = log;
    this.started = started;
  }

  /** The book in which a status is to be entered, given the one in the store. */
  AlertBook open(FloodStatus status, @Nullable AlertBook stored) {
    Arrival arrival = status.arrival();
    if (arrival.imported() && (stored == null || stored.heard().compareTo(arrival) < 0)) {
      // An import writes a gauge's alerts before its readings, so the log has them by now.
      recovered = null;
    } else if (stored != null) {
      return stored;
    } else if (arrival.appendTime() >= started) {
      return AlertBook.EMPTY;
    }
    if (recovered == null) {
      recovered =
          log.read().stream()
              .collect(groupingBy(Alert::gauge, collectingAndThen(toList(), AlertBook::recovered)));
    }
    return recovered.getOrDefault(status.gauge(), AlertBook.EMPTY);
  }
}
