package org.freshet.cli.follow;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.freshet.cli.CommandFailure;
import org.freshet.cli.Output;
import org.freshet.cli.serve.Api;
import org.freshet.cli.serve.Destination;
import org.freshet.messages.GaugeId;
import org.freshet.messages.Json;
import org.freshet.messages.settings.FeedSource;
import org.freshet.messages.settings.GaugeSettings;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Sets a gauge's source in a running Freshet, which does the polling, and reports how it began. */
@Command(
    name = "follow",
    description = {
      "Load a gauge's history from a live source, and keep it current.",
      "The running Freshet does the polling, also after a restart."
    },
    footer = {"%nExample:", "  freshet follow usgs:01434000 --zone America/New_York"})
public final class FollowCommand implements Callable<Integer> {
  private static final Duration PATIENCE = Duration.ofMinutes(3);
  private static final Duration PAUSE = Duration.ofMillis(250);

  /** The gauge, and its feed's state as the gateway gives it. */
  record Receipt(String gauge, @Nullable JsonNode feed) {}

  @Parameters(paramLabel = "SOURCE", description = "usgs:SITE, england:STATION or folder:NAME.")
  String source = "";

  @Option(
      names = "--gauge",
      paramLabel = "ID",
      description = "The gauge's id (default: the site, the station or the folder's name).")
  @Nullable String gauge;

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description = "The gauge's time zone, in which its days begin.")
  @Nullable String zone;

  @Option(names = "--stop", description = "Stop following, and keep the readings.")
  boolean stop;

  @Mixin Destination destination = new Destination();
  @Mixin Output output = new Output();

  @Override
  public Integer call() throws InterruptedException {
    FeedSource feed = FeedSource.parse(source);
    String id =
        GaugeId.check(gauge == null ? feed.target().replaceAll("\\?.*|^[^?]*/", "") : gauge);
    Api api = destination.api();
    if (stop) {
      stop(api, id, feed);
    } else {
      Map<String, String> settings = new TreeMap<>();
      settings.put("source", feed.toString());
      if (zone != null) {
        settings.put("zone", zone);
      }
      api.configure(id, settings);
      report(api, id, firstOutcome(api, id));
    }
    return 0;
  }

  private void stop(Api api, String id, FeedSource feed) {
    api.configure(
        id,
        before -> {
          if (!feed.toString().equals(before.station().source())) {
            throw new BadInputException(
                "gauge " + id + " does not follow " + feed + "; name the gauge with --gauge");
          }
          return new GaugeSettings(
              before.station().withSource(null),
              before.flood(),
              before.model(),
              before.risk(),
              before.alert());
        });
    output.print(new Receipt(id, null), () -> "Gauge " + id + " no longer follows " + feed + ".");
  }

  private JsonNode firstOutcome(Api api, String id) throws InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    JsonNode state = state(api, id);
    if (isLoading(state)) {
      output.note("loading the history of " + id);
    }
    while (isLoading(state) && System.nanoTime() < deadline) {
      Thread.sleep(PAUSE.toMillis());
      state = state(api, id);
    }
    return state;
  }

  private static JsonNode state(Api api, String id) {
    return api.get(Api.gauge(id)).orElseGet(Json.mapper()::createObjectNode).at("/status/feed");
  }

  private static boolean isLoading(JsonNode state) {
    return state.path("state").asText("loading").equals("loading");
  }

  private void report(Api api, String id, JsonNode state) {
    String now = state.path("state").asText("loading");
    if (now.equals("failing")) {
      throw new CommandFailure(
          state.path("reason").asText()
              + ". Freshet keeps trying; to end that, run this again with --stop");
    }
    state.path("warnings").forEach(warning -> output.warn(warning.asText()));
    if (state.hasNonNull("reason")) {
      output.warn(state.path("reason").asText());
    }
    output.print(
        new Receipt(id, state.isMissingNode() ? null : state),
        () ->
            String.format(
                Locale.ROOT,
                "Gauge %s, source %s: %s, with %,d readings so far.%nIts status: %s",
                id,
                source,
                now,
                state.path("readings").asLong(),
                api.url(Api.gauge(id))));
  }
}
