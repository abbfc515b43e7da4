package org.freshet.gateway.feed;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.freshet.messages.reading.Reading;
import org.jspecify.annotations.Nullable;

/**
 * A site of the USGS Water Data OGC API. Each value says when it was last modified, so after the
 * first poll one question brings both what is new and what was revised, however old.
 */
final class UsgsFeed implements Feed {
  private static final int PAGE_SIZE = 10_000;

  /**
   * Allows for clocks that differ, and for values that are published some time after their stamp.
   */
  private static final Duration OVERLAP = Duration.ofHours(1);

  private final WebService service;
  private final String site;
  private final Instant instantaneousFrom;
  private final Cursor continuous = new Cursor();
  private final Cursor daily = new Cursor();

  /** Follows a site whose instantaneous values are needed from this time on. */
  UsgsFeed(WebService service, String site, Instant instantaneousFrom) {
    this.service = service;
    this.site = site;
    this.instantaneousFrom = instantaneousFrom;
  }

  @Override
  public Outcome poll(Instant now, Sink sink) throws FeedFailure, InterruptedException {
    // Instantaneous values go first: after a restart, the gauge's newest reading shows their end.
    continuous.poll(
        "continuous", "&time=" + since(CatchUp.withinReach(instantaneousFrom, now)), now, sink);
    daily.poll("daily", "&statistic_id=00003", now, sink);
    return new Outcome(
        true,
        daily.any
            ? List.of()
            : List.of(
                service.name()
                    + " has no daily discharge for site "
                    + site
                    + "; check the number"));
  }

  private static String since(Instant time) {
    return URLEncoder.encode(time + "/..", StandardCharsets.UTF_8);
  }

  /** How far one of the service's collections has been followed. */
  private final class Cursor {
    private final Overlap overlap = new Overlap();
    private @Nullable Instant polled;
    private boolean any;

    void poll(String collection, String filter, Instant now, Sink sink)
        throws FeedFailure, InterruptedException {
      String path =
          "/collections/"
              + collection
              + "/items?f=json&skipGeometry=true&limit="
              + PAGE_SIZE
              + "&monitoring_location_id=USGS-"
              + site
              + "&parameter_code=00060"
              + filter
              + (polled == null || !any ? "" : "&last_modified=" + since(polled.minus(OVERLAP)));
      List<Reading> readings =
          service.readings(service.address(path), false, (page, items) -> page.next());
      overlap.pass(readings, sink);
      any |= !readings.isEmpty();
      polled = now;
    }
  }
}
