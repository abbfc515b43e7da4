package org.freshet.gateway.metrics;

import io.prometheus.client.Collector;
import io.prometheus.client.CollectorRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.freshet.gateway.feed.Feeds;
import org.freshet.gateway.gauge.Gauges;
import org.freshet.gateway.view.Digest;
import org.freshet.gateway.view.Unavailable;
import org.freshet.gateway.view.View;

/**
 * Reads the gauges at each scrape. No meter is kept between scrapes, so a deleted gauge or a flood
 * that has passed leaves no series behind.
 */
@Singleton
final class GaugeMetrics extends Collector {
  private final Gauges gauges;
  private final Feeds feeds;
  private final Digest<GaugeSample> samples;

  GaugeMetrics(View view, Gauges gauges, Feeds feeds) {
    this.gauges = gauges;
    this.feeds = feeds;
    this.samples = view.live.digest(GaugeSample::of);
  }

  /** Quarkus' own producer would give this class one registry and the scrape another. */
  @Produces
  @Singleton
  static CollectorRegistry sharedRegistry() {
    return new CollectorRegistry(/* autoDescribe= */ true);
  }

  void start(@Observes StartupEvent start, CollectorRegistry registry) {
    registry.register(this);
  }

  @Override
  public List<MetricFamilySamples> collect() {
    GaugeFamilies families = new GaugeFamilies();
    Instant now = Instant.now();
    try {
      for (String id : gauges.ids()) {
        ZoneId zone = gauges.settings(id).flood().zone();
        families.addStatus(id, gauges.standing(id).status().state());
        feeds.state(id).ifPresent(feed -> families.addFeed(id, feed.state()));
        samples.get(id).ifPresent(sample -> families.addLive(id, sample, now, zone));
      }
      return families.all();
    } catch (Unavailable e) {
      // While the view is restored, the other metrics must still be served.
      return List.of();
    }
  }
}
