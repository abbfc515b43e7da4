package org.freshet.gateway.feed;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.freshet.messages.reading.Forecast;
import org.freshet.messages.reading.Reading;

/** A clock that a test sets, and a sink that keeps what it is given. */
final class Recorder extends Clock implements Feed.Sink {
  final List<Forecast> forecasts = new ArrayList<>();
  Instant now = Instant.parse("2026-03-10T12:00:00Z");
  boolean kafkaDown;

  private final List<Reading> readings = new ArrayList<>();

  /** Lets time pass, polls, and gives what came as {@code time=discharge}. */
  List<String> poll(Follower follower, Duration later) throws InterruptedException {
    now = now.plus(later);
    readings.clear();
    follower.pollIfDue(this);
    return readings.stream().map(reading -> reading.time() + "=" + reading.discharge()).toList();
  }

  @Override
  public void readings(List<Reading> batch) throws FeedFailure {
    if (kafkaDown) {
      throw new FeedFailure("Kafka did not confirm the write");
    }
    readings.addAll(batch);
  }

  @Override
  public void forecast(Forecast forecast) {
    forecasts.add(forecast);
  }

  @Override
  public Instant instant() {
    return now;
  }

  @Override
  public ZoneId getZone() {
    return ZoneOffset.UTC;
  }

  @Override
  public Clock withZone(ZoneId zone) {
    return this;
  }
}
