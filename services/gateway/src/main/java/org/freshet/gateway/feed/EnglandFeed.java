package org.freshet.gateway.feed;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.freshet.messages.reading.Reading;

/**
 * A station of England's Hydrology API. The service does not say what it has revised, so each poll
 * asks for the recent past again, and once a day for the whole daily record.
 */
final class EnglandFeed implements Feed {
  private static final String DAILY = "-flow-m-86400-m3s-qualified";
  private static final String INSTANTANEOUS = "-flow-i-900-m3s-qualified";
  private static final Duration RECENT_DAYS = Duration.ofDays(30);
  private static final Duration BETWEEN_REVIEWS = Duration.ofDays(1);

  private final WebService service;
  private final String station;
  private final int pageSize;
  private final Overlap instantaneous = new Overlap();
  private final Overlap recentDays = new Overlap();

  /** A digest of each year's daily values as they were last reviewed. */
  private final Map<Integer, String> years = new HashMap<>();

  private Instant instantaneousFrom;
  private Instant nextReview = Instant.MIN;

  /** Follows a station whose instantaneous values are needed from this time on. */
  EnglandFeed(WebService service, String station, Instant instantaneousFrom, int pageSize) {
    this.service = service;
    this.station = station;
    this.instantaneousFrom = instantaneousFrom;
    this.pageSize = pageSize;
  }

  @Override
  public Outcome poll(Instant now, Sink sink) throws FeedFailure, InterruptedException {
    List<Reading> latest = fetch(INSTANTANEOUS, since(CatchUp.withinReach(instantaneousFrom, now)));
    instantaneous.pass(latest, sink);
    // The service itself may have stood still, so its newest value counts and not the clock.
    latest.stream()
        .filter(reading -> reading.discharge() != null)
        .map(reading -> reading.time().start(ZoneOffset.UTC))
        .max(Comparator.naturalOrder())
        .ifPresent(newest -> instantaneousFrom = CatchUp.from(newest, now));
    if (now.isBefore(nextReview)) {
      recentDays.pass(fetch(DAILY, since(now.minus(RECENT_DAYS))), sink);
    } else {
      review(sink);
      nextReview = now.plus(BETWEEN_REVIEWS);
    }
    return new Outcome(
        true,
        years.isEmpty()
            ? List.of(service.name() + " has no daily flow for this station; check its id")
            : List.of());
  }

  private void review(Sink sink) throws FeedFailure, InterruptedException {
    List<Reading> record = fetch(DAILY, "");
    Map<Integer, List<Reading>> byYear =
        record.stream()
            .collect(
                Collectors.groupingBy(
                    reading ->
                        reading.time().start(ZoneOffset.UTC).atOffset(ZoneOffset.UTC).getYear(),
                    TreeMap::new,
                    Collectors.toList()));
    Map<Integer, String> digests = new HashMap<>();
    List<Reading> changed = new ArrayList<>();
    byYear.forEach(
        (year, readings) -> {
          String digest =
              UUID.nameUUIDFromBytes(readings.toString().getBytes(StandardCharsets.UTF_8))
                  .toString();
          digests.put(year, digest);
          if (!digest.equals(years.get(year))) {
            changed.addAll(readings);
          }
        });
    if (!changed.isEmpty()) {
      sink.readings(changed);
    }
    years.putAll(digests);
    recentDays.remember(record);
  }

  private static String since(Instant time) {
    return "&mineq-date=" + LocalDate.ofInstant(time, ZoneOffset.UTC);
  }

  private List<Reading> fetch(String measure, String filter)
      throws FeedFailure, InterruptedException {
    String address =
        service.address(
            "/id/measures/" + station + measure + "/readings.json?_limit=" + pageSize + filter);
    return service.readings(
        address,
        measure.equals(INSTANTANEOUS),
        (page, items) ->
            page.items() < pageSize
                ? Optional.empty()
                : Optional.of(address + "&_offset=" + items));
  }
}
