package org.freshet.ingest.stream;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.OptionalInt;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Named;
import org.apache.kafka.streams.kstream.Repartitioned;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.apache.kafka.streams.state.Stores;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.freshet.messages.GaugeId;
import org.freshet.messages.Topic;
import org.freshet.messages.reading.Arrival;
import org.freshet.messages.reading.Horizon;
import org.freshet.messages.reading.ReadingBatch;
import org.freshet.messages.settings.Gauge;
import org.freshet.messages.settings.GaugeSettings;
import org.freshet.messaging.FirstArrival;
import org.freshet.messaging.TopicNames;
import org.freshet.messaging.streams.JsonSerde;
import org.freshet.messaging.streams.Outlet;
import org.freshet.messaging.streams.StreamsService;
import org.freshet.statistics.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * The ingest topology. Producers hash keys in different ways or send none, so readings and settings
 * are first re-keyed by their {@code gauge} field.
 */
@ApplicationScoped
class IngestService implements StreamsService {
  private static final String KEEPER = "keep-gauges";

  private final MeterRegistry meters;
  private final OptionalInt daysAhead;

  IngestService(
      MeterRegistry meters, @ConfigProperty(name = Horizon.PROPERTY) OptionalInt daysAhead) {
    this.daysAhead = daysAhead;
    this.meters = meters;
  }

  @Override
  public String name() {
    return "ingest";
  }

  @Override
  public Topology topology(TopicNames topics) {
    StreamsBuilder builder = new StreamsBuilder();
    builder.addStateStore(
        Stores.keyValueStoreBuilder(
                Stores.persistentKeyValueStore(GaugeProcessor.STORE),
                Serdes.Bytes(),
                Serdes.ByteArray())
            .withCachingEnabled());
    KStream<String, GaugeInput> settings =
        builder.stream(
                topics.of(Topic.GAUGES), Consumed.with(Serdes.String(), JsonSerde.of(Gauge.class)))
            .map(IngestService::settings);
    builder.stream(
            topics.of(Topic.READINGS),
            Consumed.with(Serdes.ByteArray(), JsonSerde.of(ReadingBatch.class)))
        .process(Stamping::new)
        .merge(settings)
        .repartition(Repartitioned.with(Serdes.String(), GaugeInput.serde()).withName("by-gauge"))
        .process(() -> new GaugeProcessor(meters), Named.as(KEEPER), GaugeProcessor.STORE);
    return Outlet.connect(
        builder.build(),
        KEEPER,
        topics,
        Topic.FLOOD_SERIES,
        Topic.FLOOD_STATUS,
        Topic.DAILY_FLOWS,
        Topic.DELETIONS);
  }

  private static KeyValue<String, GaugeInput> settings(
      @Nullable String key, @Nullable Gauge gauge) {
    if (gauge != null) {
      return KeyValue.pair(gauge.gauge(), new GaugeInput.Settings(gauge.settings()));
    }
    return KeyValue.pair(
        GaugeId.check(key == null ? "" : key), new GaugeInput.Settings(GaugeSettings.DEFAULTS));
  }

  /** Notes where a message stood on {@code readings}, which the repartition would lose. */
  private final class Stamping
      extends ContextualProcessor<byte[], ReadingBatch, String, GaugeInput> {
    @Override
    public void process(Record<byte[], ReadingBatch> record) {
      ReadingBatch batch = record.value();
      if (batch == null) {
        throw new BadInputException(
            "the message is empty; to withdraw a reading, send a null discharge");
      }
      Horizon.after(Instant.ofEpochMilli(record.timestamp()), daysAhead).check(batch.readings());
      RecordMetadata place = context().recordMetadata().orElseThrow();
      Arrival arrival =
          FirstArrival.of(
              record.headers(), new Arrival(record.timestamp(), place.partition(), place.offset()));
      GaugeInput input = GaugeInput.Readings.of(batch, arrival);
      context().forward(new Record<>(batch.gauge(), input, record.timestamp()));
    }
  }
}
