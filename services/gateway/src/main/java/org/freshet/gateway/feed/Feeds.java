package org.freshet.gateway.feed;

import static java.util.function.Predicate.not;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.freshet.gateway.limit.Limits;
import org.freshet.gateway.view.Inputs;
import org.freshet.gateway.view.Unavailable;
import org.freshet.gateway.view.View;
import org.freshet.messages.Topic;
import org.freshet.messages.flood.FloodStatus;
import org.freshet.messages.reading.Forecast;
import org.freshet.messages.reading.Horizon;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.reading.ReadingBatch;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.settings.FeedSource;
import org.freshet.messages.settings.GaugeSettings;
import org.jboss.logging.Logger;

/**
 * Follows the gauges whose settings name a source. Each kind of source has one thread, so a service
 * gets one request at a time and a slow one holds up no other.
 */
@Singleton
public final class Feeds {
  private static final Logger LOG = Logger.getLogger(Feeds.class);

  /** The most that England's service sends unless it is asked for more. */
  private static final int ENGLAND_PAGE_SIZE = 100_000;

  /** A follower, and the settings whose change calls for a new one. */
  private record Following(Follower follower, String basis) {}

  private final FeedSettings config;
  private final View view;
  private final FedGauges gauges;
  private final Inputs inputs;
  private final OptionalInt daysAhead;
  private final Clock clock = Clock.systemUTC();
  private final WebService usgs;
  private final WebService england;
  private final Map<String, Following> followed = new ConcurrentHashMap<>();
  private final List<Thread> threads = new ArrayList<>();

  Feeds(FeedSettings config, View view, FedGauges gauges, Inputs inputs, Limits limits) {
    this.daysAhead = limits.daysAhead();
    this.config = config;
    this.view = view;
    this.gauges = gauges;
    this.inputs = inputs;
    usgs = new WebService("the USGS", config.usgsUrl(), config.usgsKey(), config.timeout(), clock);
    england =
        new WebService(
            "England's Hydrology API",
            config.englandUrl(),
            Optional.empty(),
            config.timeout(),
            clock);
  }

  /** The state of a gauge's feed, if its settings name a source. */
  public Optional<FeedState> state(String gauge) {
    GaugeSettings settings = gauges.settings(gauge);
    String source = settings.station().source();
    if (source == null) {
      return Optional.empty();
    }
    if (!config.enabled()) {
      return Optional.of(
          FeedState.unpolled(
              source, FeedState.State.OFF, "this gateway does not poll (freshet.feeds.enabled)"));
    }
    return Optional.of(
        current(gauge, settings)
            .map(Follower::state)
            .orElse(FeedState.unpolled(source, FeedState.State.LOADING, null)));
  }

  void start(@Observes StartupEvent start) {
    if (!config.enabled()) {
      return;
    }
    // A gauge that is deleted and at once followed again needs its history again.
    view.gauges.onChange(
        gauge -> {
          if (followed.containsKey(gauge) && !view.gauges.keys().contains(gauge)) {
            followed.remove(gauge);
          }
        });
    for (FeedSource.Kind kind : FeedSource.Kind.values()) {
      Thread thread = new Thread(() -> follow(kind), "feed-" + kind.id());
      thread.setDaemon(true);
      threads.add(thread);
      thread.start();
    }
  }

  void stop(@Observes ShutdownEvent shutdown) {
    threads.forEach(Thread::interrupt);
  }

  private void follow(FeedSource.Kind kind) {
    try {
      while (true) {
        TimeUnit.SECONDS.sleep(1);
        for (String gauge : view.gauges.keys()) {
          attend(gauge, kind);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void attend(String gauge, FeedSource.Kind kind) throws InterruptedException {
    try {
      GaugeSettings settings = gauges.settings(gauge);
      String source = settings.station().source();
      if (source == null) {
        followed.remove(gauge);
      } else if (source.startsWith(kind.id())) {
        Follower follower =
            current(gauge, settings)
                .orElseGet(() -> begin(gauge, FeedSource.parse(source), settings));
        follower.pollIfDue(sink(gauge, follower));
      }
    } catch (Unavailable e) {
      LOG.debugf(e, "Feeds wait for the gateway's view");
    } catch (RuntimeException e) {
      LOG.errorf(e, "Could not follow %s", gauge);
    }
  }

  private Optional<Follower> current(String gauge, GaugeSettings settings) {
    return Optional.ofNullable(followed.get(gauge))
        .filter(known -> known.basis().equals(basis(settings)))
        .map(Following::follower);
  }

  /**
   * A folder's files are read by the gauge's zone and rating, and so read anew when those change.
   */
  private static String basis(GaugeSettings settings) {
    String source = String.valueOf(settings.station().source());
    return source.startsWith(FeedSource.Kind.FOLDER.id())
        ? source
            + " "
            + settings.flood().zone()
            + " "
            + Objects.hashCode(settings.station().rating())
        : source;
  }

  private Follower begin(String gauge, FeedSource source, GaugeSettings settings) {
    Instant now = clock.instant();
    Instant covered =
        view.statuses
            .get(gauge)
            .map(FloodStatus::newest)
            .map(
                newest ->
                    newest.time() instanceof ReadingTime.Moment moment ? moment.instant() : now)
            .orElse(now);
    Instant from = CatchUp.from(covered, now);
    Feed feed =
        switch (source.kind()) {
          case USGS -> new UsgsFeed(usgs, source.target(), from);
          case ENGLAND -> new EnglandFeed(england, source.target(), from, ENGLAND_PAGE_SIZE);
          case FOLDER -> new FolderFeed(config.folderRoot(), source.target(), gauge, settings);
        };
    Duration interval =
        source.kind() == FeedSource.Kind.FOLDER ? config.folderInterval() : config.interval();
    Follower follower = new Follower(source.toString(), feed, interval, clock);
    followed.put(gauge, new Following(follower, basis(settings)));
    return follower;
  }

  /**
   * Writes nothing once the gauge is deleted or follows something else: a poll can take minutes.
   */
  private Feed.Sink sink(String gauge, Follower follower) {
    return new Feed.Sink() {
      @Override
      public void readings(List<Reading> readings) throws FeedFailure {
        Horizon horizon = Horizon.after(clock.instant(), daysAhead);
        if (readings.stream().allMatch(horizon::allows)) {
          write(() -> gauges.upload(gauge, readings));
          return;
        }
        // A source's wrong date must not hold up its other readings, so it travels apart, and
        // ingest makes a dead letter of it.
        List<Reading> sound = readings.stream().filter(horizon::allows).toList();
        List<Reading> wrong = readings.stream().filter(not(horizon::allows)).toList();
        write(() -> gauges.upload(gauge, sound));
        for (ReadingBatch batch : ReadingBatch.split(gauge, wrong)) {
          write(() -> inputs.append(Topic.READINGS, gauge, batch));
        }
      }

      @Override
      public void forecast(Forecast forecast) throws FeedFailure {
        write(() -> inputs.append(Topic.FORECASTS, gauge, forecast));
      }

      private void write(Runnable toKafka) throws FeedFailure {
        try {
          if (!current(gauge, gauges.settings(gauge)).equals(Optional.of(follower))) {
            throw new FeedFailure("the gauge's source changed during the poll");
          }
          toKafka.run();
        } catch (Unavailable e) {
          throw new FeedFailure(String.valueOf(e.getMessage()), e);
        }
      }
    };
  }
}
