package org.freshet.riskmetrics.live;

import jakarta.enterprise.context.ApplicationScoped;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Named;
import org.apache.kafka.streams.kstream.Repartitioned;
import org.apache.kafka.streams.state.Stores;
import org.freshet.messages.Deletion;
import org.freshet.messages.Topic;
import org.freshet.messages.flood.FloodStatus;
import org.freshet.messages.live.Alert;
import org.freshet.messages.model.JointModels;
import org.freshet.messages.reading.Forecast;
import org.freshet.messages.settings.Gauge;
import org.freshet.messaging.MessageValues;
import org.freshet.messaging.TopicNames;
import org.freshet.messaging.streams.JsonSerde;
import org.freshet.messaging.streams.Outlet;
import org.freshet.messaging.streams.StreamsService;
import org.freshet.riskmetrics.live.LiveProcessor.Change;

/**
 * The live-risk topology. Statuses and models are Freshet's own and already lie on their gauge's
 * partition. Settings and forecasts may come from any producer, so they are re-keyed first.
 */
@ApplicationScoped
class LiveService implements StreamsService {
  private static final String JUDGE = "judge-gauges";

  private final Webhooks webhooks;
  private final AlertLog published;

  LiveService(Webhooks webhooks, AlertLog published) {
    this.webhooks = webhooks;
    this.published = published;
  }

  @Override
  public String name() {
    return "live-risk";
  }

  @Override
  public Topology topology(TopicNames topics) {
    StreamsBuilder builder = new StreamsBuilder();
    builder.addStateStore(
        Stores.keyValueStoreBuilder(
                Stores.persistentKeyValueStore(LiveProcessor.STORE),
                Serdes.String(),
                Serdes.ByteArray())
            .withCachingEnabled());
    builder.addStateStore(
        Stores.keyValueStoreBuilder(
            Stores.inMemoryKeyValueStore(WebhookOutbox.STORE),
            Serdes.String(),
            JsonSerde.of(Alert.class)));
    KStream<String, Change> statuses =
        readKeyed(builder, topics.of(Topic.FLOOD_STATUS), FloodStatus.class)
            .mapValues(status -> (gauge, now) -> gauge.status(status, now));
    KStream<String, Change> models =
        readKeyed(builder, topics.of(Topic.JOINT_MODELS), JointModels.class)
            .mapValues(
                fitted ->
                    (gauge, now) -> gauge.model(fitted == null ? null : LiveModel.of(fitted), now));
    KStream<String, Change> deletions =
        readKeyed(builder, topics.of(Topic.DELETIONS), Deletion.class)
            .filter((key, deletion) -> deletion != null)
            .mapValues(deletion -> (gauge, now) -> gauge.deleted(deletion, now));
    statuses
        .merge(models)
        .merge(deletions)
        .merge(rekeyed(builder, topics).mapValues(change -> change))
        .process(() -> new LiveProcessor(published), Named.as(JUDGE), LiveProcessor.STORE);
    // Alerts are read back, so that a webhook hears only of those that were committed.
    readKeyed(builder, topics.of(Topic.ALERTS), Alert.class)
        .process(() -> new WebhookOutbox(webhooks), WebhookOutbox.STORE);
    return Outlet.connect(
        builder.build(), JUDGE, topics, Topic.LIVE_RISK, Topic.FORECAST_RISK, Topic.ALERTS);
  }

  private static KStream<String, Rekeyed> rekeyed(StreamsBuilder builder, TopicNames topics) {
    KStream<String, Rekeyed> settings =
        read(builder, topics.of(Topic.GAUGES), Gauge.class).map(Rekeyed::ofSettings);
    return read(builder, topics.of(Topic.FORECASTS), Forecast.class)
        .process(Rekeyed.OfForecast::new)
        .merge(settings)
        .repartition(
            Repartitioned.with(Serdes.String(), JsonSerde.of(Rekeyed.class)).withName("by-gauge"));
  }

  /** A topic of Freshet's own, whose keys must be those of its messages. */
  private static <T> KStream<String, T> readKeyed(
      StreamsBuilder builder, String topic, Class<T> type) {
    return read(builder, topic, type).peek(MessageValues::keyOf);
  }

  private static <T> KStream<String, T> read(StreamsBuilder builder, String topic, Class<T> type) {
    return builder.stream(topic, Consumed.with(Serdes.String(), JsonSerde.of(type)));
  }
}
