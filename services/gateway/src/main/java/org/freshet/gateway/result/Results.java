package org.freshet.gateway.result;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import jakarta.ws.rs.NotFoundException;
import java.time.Instant;
import java.util.function.Function;
import org.freshet.gateway.gauge.Gauges;
import org.freshet.gateway.gauge.Standing;
import org.freshet.gateway.history.History;
import org.freshet.gateway.limit.Costly;
import org.freshet.gateway.view.Table;
import org.freshet.messages.Json;
import org.freshet.messages.Snapshot;

/** Finds a gauge's results, and marks each that no longer reflects its readings and settings. */
@Singleton
public final class Results {
  private final Gauges gauges;
  private final History history;

  Results(Gauges gauges, History history) {
    this.history = history;
    this.gauges = gauges;
  }

  /**
   * A document made from a gauge's snapshot. One that is out of date gains {@code "stale": true}
   * and a first warning that says why.
   *
   * @param what the snapshot's name in a refusal
   */
  @Costly
  public <T extends Snapshot> ObjectNode serve(
      String id, Table<T> table, String what, Function<T, ?> document) {
    Standing standing = gauges.settledStanding(id);
    T snapshot =
        table
            .get(id)
            .filter(found -> belongs(found, standing))
            .orElseThrow(
                () ->
                    new NotFoundException(
                        "gauge '" + id + "' has no " + what + ": " + standing.whyNotCurrent()));
    ObjectNode json = Json.mapper().valueToTree(document.apply(snapshot));
    if (!standing.isCurrent(snapshot.fingerprint())) {
      json.put("stale", true);
      json.withArrayProperty("warnings")
          .insert(0, "This is out of date: " + standing.whyNotCurrent());
    }
    return json;
  }

  /** Whether a result is the present gauge's, and not left from a deleted one of the same id. */
  public boolean belongs(Snapshot result, Standing standing) {
    return standing.isCurrent(result.fingerprint()) || !history.isBeingCleared(result.gauge());
  }

  /** The assessment that a gauge had at a past time. */
  ObjectNode past(String id, Instant time) {
    gauges.require(id);
    return history.at(id, time);
  }
}
