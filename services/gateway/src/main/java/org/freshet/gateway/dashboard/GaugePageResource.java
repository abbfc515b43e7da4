package org.freshet.gateway.dashboard;

import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.freshet.gateway.feed.FeedState;
import org.freshet.gateway.feed.Feeds;
import org.freshet.gateway.gauge.GaugeStatus;
import org.freshet.gateway.gauge.Gauges;
import org.freshet.gateway.gauge.Standing;
import org.freshet.gateway.view.Digest;
import org.freshet.gateway.view.View;
import org.freshet.messages.Snapshot;
import org.freshet.messages.flood.DailyFlows;
import org.freshet.messages.live.ForecastRisk;
import org.freshet.messages.live.LiveRisk;
import org.freshet.messages.settings.GaugeSettings;
import org.jspecify.annotations.Nullable;

/** All that changes often on a gauge's page, and which of its large documents to fetch again. */
@Singleton
@Path("/dashboard/gauges/{id}")
@Produces(MediaType.APPLICATION_JSON)
public final class GaugePageResource {

  /**
   * A gauge's present state.
   *
   * @param waiting why a result is missing or out of date, should one be
   * @param versions for each result that exists, by its route's name, a text that changes with it
   * @param stale the results that do not reflect the present readings and settings
   */
  record GaugePage(
      Instant now,
      String id,
      GaugeSettings settings,
      GaugeStatus status,
      @Nullable FeedState feed,
      @Nullable LiveRisk live,
      @Nullable ForecastRisk forecast,
      String waiting,
      Map<String, String> versions,
      List<String> stale) {}

  private final View view;
  private final Gauges gauges;
  private final Feeds feeds;
  private final Map<String, Digest<String>> fingerprints;
  private final Digest<Optional<String>> copulas;

  GaugePageResource(View view, Gauges gauges, Feeds feeds) {
    this.view = view;
    this.gauges = gauges;
    this.feeds = feeds;
    this.fingerprints =
        Map.of(
            "floods", view.series.digest(Snapshot::fingerprint),
            "margins", view.margins.digest(Snapshot::fingerprint),
            "assessment", view.assessments.digest(Snapshot::fingerprint),
            "partition", view.partitions.digest(Snapshot::fingerprint));
    this.copulas =
        view.models.digest(
            models -> Optional.ofNullable(models.copulas()).map(any -> models.fingerprint()));
  }

  @GET
  @Operation(hidden = true)
  public GaugePage page(String id) {
    Standing standing = gauges.settledStanding(id);
    Map<String, String> versions = fingerprintsOf(id);
    List<String> stale = new ArrayList<>();
    versions.forEach(
        (name, fingerprint) -> {
          if (!standing.isCurrent(fingerprint)) {
            stale.add(name);
          }
        });
    flowsVersion(id).ifPresent(version -> versions.put("flows", version));
    Instant now = Instant.now();
    return new GaugePage(
        now,
        id,
        gauges.settings(id),
        standing.status(),
        feeds.state(id).orElse(null),
        view.live.get(id).map(risk -> risk.at(now)).orElse(null),
        view.forecastRisk.get(id).orElse(null),
        standing.whyNotCurrent(),
        versions,
        stale);
  }

  private Map<String, String> fingerprintsOf(String id) {
    Map<String, String> found = new TreeMap<>();
    fingerprints.forEach((name, digest) -> digest.get(id).ifPresent(f -> found.put(name, f)));
    copulas.get(id).flatMap(any -> any).ifPresent(f -> found.put("copulas", f));
    return found;
  }

  private Optional<String> flowsVersion(String id) {
    List<DailyFlows> years = view.flows.under(id);
    boolean any = years.stream().flatMap(year -> year.flows().stream()).anyMatch(Objects::nonNull);
    return any ? Optional.of(Integer.toHexString(years.hashCode())) : Optional.empty();
  }
}
