package org.freshet.riskmetrics.live;

import static java.util.stream.Collectors.collectingAndThen;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Map;
import org.freshet.messages.flood.FloodStatus;
import org.freshet.messages.live.Alert;
import org.jspecify.annotations.Nullable;

/**
 * Opens the book of a gauge that has none. When the state has been wiped and old statuses come
 * again, the published alerts say what must not be raised twice.
 */
final class LostBooks {
  private final AlertLog log;
  private final long started;
  private @Nullable Map<String, AlertBook> recovered;

  /** The log is read once at most, and only for a reading that is older than the task's start. */
  LostBooks(AlertLog log, long started) {
    this.log = log;
    this.started = started;
  }

  AlertBook open(FloodStatus status) {
    if (status.arrival().appendTime() >= started) {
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
