package org.freshet.gateway.feed;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How following a gauge's source is going, on this gateway and since it started.
 *
 * @param reason why the last poll failed, if it did
 * @param readings how many have been taken in, revisions included
 */
public record FeedState(
    String source,
    State state,
    @Nullable String reason,
    @Nullable Instant lastSuccess,
    @Nullable Instant nextPoll,
    long readings,
    List<String> warnings) {

  /** A feed that is waiting was asked to by its service; one that is failing will try again. */
  public enum State {
    LOADING,
    FOLLOWING,
    WAITING,
    FAILING,
    OFF;

    @JsonValue
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The state of a feed that has not been polled. */
  static FeedState unpolled(String source, State state, @Nullable String reason) {
    return new FeedState(source, state, reason, null, null, 0, List.of());
  }
}
