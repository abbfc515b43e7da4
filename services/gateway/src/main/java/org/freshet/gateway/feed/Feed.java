package org.freshet.gateway.feed;

import java.time.Instant;
import java.util.List;
import org.freshet.messages.reading.Forecast;
import org.freshet.messages.reading.Reading;

/**
 * One gauge's source of readings. It remembers how far it has got only after the sink has taken
 * them, so a poll that fails at any point is made up for by the next.
 */
interface Feed {
  /** Where a feed's findings go. A call that returns has been kept. */
  interface Sink {
    void readings(List<Reading> readings) throws FeedFailure;

    void forecast(Forecast forecast) throws FeedFailure;
  }

  /**
   * What a poll left behind.
   *
   * @param settled false if there is more to take in shortly
   * @param warnings what is wrong or doubtful at the source just now
   */
  record Outcome(boolean settled, List<String> warnings) {}

  /** Hands on all that is new or revised since the last poll that succeeded. */
  Outcome poll(Instant now, Sink sink) throws FeedFailure, InterruptedException;
}
