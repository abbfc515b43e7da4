package org.freshet.gateway.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.subscription.MultiEmitter;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.freshet.gateway.limit.Limits;
import org.freshet.gateway.view.Table;
import org.freshet.gateway.view.Unavailable;
import org.freshet.gateway.view.View;
import org.freshet.messages.Json;
import org.jspecify.annotations.Nullable;

/** Server-sent events of every update. */
@Singleton
@Path("/api/v1/stream")
@Tag(name = "Live")
public final class StreamResource {
  /** A listener this far behind is cut off; it reconnects and reads the present state. */
  private static final int MAX_BACKLOG = 10_000;

  private static final Duration HEARTBEAT = Duration.ofSeconds(15);

  /**
   * What changed.
   *
   * @param id the gauge's, basin's or alert's
   * @param message the new live risk or alert; for the larger documents null, so fetch them
   */
  record Update(String id, @Nullable Object message) {}

  private record Event(String name, String data) {}

  private final Set<MultiEmitter<? super Event>> listeners = ConcurrentHashMap.newKeySet();
  private final View view;
  private final int most;

  StreamResource(View view, Limits limits) {
    this.most = limits.streams();
    this.view = view;
    for (Table<?> table : view.tables()) {
      table.onChange(
          key -> {
            if (!listeners.isEmpty()) {
              announce(table, key);
            }
          });
    }
  }

  private void announce(Table<?> table, String key) {
    Update update;
    if (table.equals(view.alerts)) {
      update = new Update(key, view.alerts.get(key).orElse(null));
    } else if (table.equals(view.live)) {
      update = new Update(key, view.live.get(key).map(risk -> risk.at(Instant.now())).orElse(null));
    } else {
      update = new Update(key.split("\\|", 2)[0], null);
    }
    Event event = new Event(table.topic().id(), new String(Json.write(update), UTF_8));
    listeners.forEach(listener -> listener.emit(event));
  }

  @GET
  @Produces(MediaType.SERVER_SENT_EVENTS)
  @Operation(
      summary = "Every update, as it happens",
      description =
          "An event is named after its topic, and its data is {\"id\", \"message\"}. Only live-risk"
              + " and alerts carry the message. A heartbeat comes at once and every 15 seconds.")
  public Multi<OutboundSseEvent> stream(Sse sse) {
    view.requireReady();
    if (listeners.size() >= most) {
      throw new Unavailable(most + " event streams are open already; see freshet.limits.streams");
    }
    Multi<Event> updates =
        Multi.createFrom()
            .emitter(
                listener -> {
                  listeners.add(listener);
                  listener.onTermination(() -> listeners.remove(listener));
                },
                MAX_BACKLOG);
    Multi<Event> heartbeats =
        Multi.createFrom()
            .ticks()
            .every(HEARTBEAT)
            .onOverflow()
            .drop()
            .map(tick -> new Event("heartbeat", "{}"));
    return Multi.createBy()
        .merging()
        .streams(updates, heartbeats)
        // Without Kafka, heartbeats would make a page look live.
        .select()
        .first(event -> view.connected())
        .map(event -> sse.newEvent(event.name(), event.data()));
  }
}
