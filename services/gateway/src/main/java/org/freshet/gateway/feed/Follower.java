package org.freshet.gateway.feed;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.freshet.messages.reading.Forecast;
import org.freshet.messages.reading.Reading;
import org.jboss.logging.Logger;

/** Polls one feed when it is due, backs off while it fails, and knows its state. */
final class Follower {
  private static final Logger LOG = Logger.getLogger(Follower.class);
  private static final Duration FIRST_RETRY = Duration.ofSeconds(15);
  private static final Duration LONGEST_RETRY = Duration.ofMinutes(15);

  private final Feed feed;
  private final Duration interval;
  private final Clock clock;
  private volatile FeedState state;
  private Instant due = Instant.MIN;
  private Duration retry = FIRST_RETRY;
  private long taken;

  Follower(String source, Feed feed, Duration interval, Clock clock) {
    this.feed = feed;
    this.interval = interval;
    this.clock = clock;
    state = FeedState.unpolled(source, FeedState.State.LOADING, null);
  }

  FeedState state() {
    return state;
  }

  /** Is called by one thread only. Whatever goes wrong in the poll ends up in the state. */
  void pollIfDue(Feed.Sink sink) throws InterruptedException {
    Instant now = clock.instant().truncatedTo(ChronoUnit.SECONDS);
    if (now.isBefore(due)) {
      return;
    }
    try {
      Feed.Outcome outcome = feed.poll(now, counting(sink));
      retry = FIRST_RETRY;
      due = now.plus(interval);
      boolean loading = !outcome.settled() && state.lastSuccess() == null;
      state =
          new FeedState(
              state.source(),
              loading ? FeedState.State.LOADING : FeedState.State.FOLLOWING,
              null,
              loading ? null : now,
              due,
              taken,
              outcome.warnings());
    } catch (FeedFailure e) {
      failed(e);

    } catch (RuntimeException e) {
      LOG.errorf(e, "Polling %s failed", state.source());
      failed(new FeedFailure("a fault in Freshet; the gateway's log has the details", e));
    }
  }

  private void failed(FeedFailure failure) {
    Duration pause = Collections.min(List.of(retry, interval, LONGEST_RETRY));
    retry = pause.multipliedBy(2);
    due = failure.notBefore().orElse(clock.instant().truncatedTo(ChronoUnit.SECONDS).plus(pause));
    if (!Objects.equals(failure.getMessage(), state.reason())) {
      LOG.warnf("Feed %s: %s", state.source(), failure.getMessage());
    }
    state =
        new FeedState(
            state.source(),
            failure.notBefore().isPresent() ? FeedState.State.WAITING : FeedState.State.FAILING,
            failure.getMessage(),
            state.lastSuccess(),
            due,
            taken,
            state.warnings());
  }

  private Feed.Sink counting(Feed.Sink sink) {
    return new Feed.Sink() {
      @Override
      public void readings(List<Reading> readings) throws FeedFailure {
        sink.readings(readings);
        taken += readings.size();
      }

      @Override
      public void forecast(Forecast forecast) throws FeedFailure {
        sink.forecast(forecast);
      }
    };
  }
}
