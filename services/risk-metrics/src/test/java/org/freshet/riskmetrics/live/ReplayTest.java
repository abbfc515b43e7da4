package org.freshet.riskmetrics.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.MockConsumer;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.freshet.messages.Json;
import org.freshet.messages.Topic;
import org.freshet.messages.flood.FloodStatus;
import org.freshet.messages.flood.Trend;
import org.freshet.messages.live.Alert;
import org.freshet.messages.reading.Arrival;
import org.freshet.messages.reading.Forecast;
import org.freshet.messages.reading.ReadingTime;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What happens when a task restarts, or state is wiped and the inputs are read again. */
class ReplayTest {
  private static final String FIXED = "{'alertFlows': {'watch': 50, 'severe': 500}}";

  /** A flood that has ended, and one that runs. */
  private static final double[] FLOWS = {10, 600, 10, 10, 10, 10, 10, 10, 60};

  private final Path state;
  private final LiveRig rig;
  private final List<Alert> published;

  ReplayTest(@TempDir Path state) {
    this.state = state;
    rig = new LiveRig(state.resolve("first"));
    published = rig.settings(FIXED).days(FLOWS).read(Topic.ALERTS, Alert.class);
  }

  @AfterEach
  void close() {
    rig.close();
    assertThat(rig.letters).isEmpty();
  }

  @Test
  void statusesThatIngestPublishesAgainRaiseAndClearNothing() {
    assertThat(published).hasSize(3);

    assertThat(rig.replay().days(FLOWS).alerts()).isEmpty();
    assertThat(rig.days(700).alerts()).containsExactly("RAISED g|2026-03-08|severe");
  }

  @Test
  void aDeletedGaugeRaisesNothingInAReplayButAlertsWhenItIsSentAgain() {
    assertThat(rig.send(Topic.FLOOD_STATUS, null).alerts())
        .containsExactly("CLEARED g|2026-03-08|watch");

    assertThat(rig.replay().days(FLOWS).send(Topic.FLOOD_STATUS, null).alerts()).isEmpty();
    assertThat(rig.replay().arriving(LiveRig.NOW).days(10, 600).alerts())
        .containsExactly("RAISED g|2026-03-01|severe");
  }

  @Test
  void withItsStateWipedTheServiceRaisesNothingTwiceAndStillClearsWhatStands() {
    try (LiveRig wiped = new LiveRig(state.resolve("second"))) {
      wiped.publishedBefore.addAll(published.subList(1, 3));

      assertThat(wiped.settings(FIXED).days(FLOWS).alerts()).isEmpty();
      assertThat(wiped.arriving(LiveRig.NOW.plusSeconds(1)).days(70, 10).alerts())
          .containsExactly("CLEARED g|2026-03-08|watch");
    }
  }

  @Test
  void theLogGivesEachAlertsLastStateAndPassesOverGarbage() {
    TopicPartition partition = new TopicPartition("alerts", 0);
    MockConsumer<byte[], byte[]> consumer = new MockConsumer<>("earliest");
    consumer.updatePartitions("alerts", List.of(new PartitionInfo("alerts", 0, null, null, null)));
    consumer.updateBeginningOffsets(Map.of(partition, 0L));
    consumer.updateEndOffsets(Map.of(partition, 4L));
    for (int i = 0; i < 4; i++) {
      byte[] value = i == 0 ? "garbage".getBytes(UTF_8) : Json.write(published.get(i - 1));
      ConsumerRecord<byte[], byte[]> record = new ConsumerRecord<>("alerts", 0, i, null, value);
      consumer.schedulePollTask(() -> consumer.addRecord(record));
    }

    assertThat(KafkaAlertLog.read(consumer, "alerts"))
        .containsExactlyElementsOf(published.subList(1, 3));
  }

  @Test
  void aForecastThatWasDueWhenItsTaskStoppedIsJudgedAfterTheRestart() {
    MockProcessorContext<String, byte[]> context = new MockProcessorContext<>();
    KeyValueStore<String, byte[]> store =
        Stores.keyValueStoreBuilder(
                Stores.inMemoryKeyValueStore(LiveProcessor.STORE),
                Serdes.String(),
                Serdes.ByteArray())
            .withLoggingDisabled()
            .build();
    store.init(context.getStateStoreContext(), store);
    context.addStateStore(store);
    context.setCurrentSystemTimeMs(0);
    ReadingTime day = ReadingTime.parse("2026-03-01");
    FloodStatus.Newest newest = new FloodStatus.Newest(day, 10, Trend.STEADY, LiveRig.NOW);
    FloodStatus status =
        new FloodStatus(
            1, "g", "f", false, new Arrival(0, 0, 0), day, newest, null, null, null, LiveRig.RIVER);
    Forecast forecast = new Forecast(1, "g", LiveRig.NOW, List.of(day), List.of(List.of(1.0)));
    LiveProcessor stopped = new LiveProcessor(List::of);
    stopped.init(context);
    stopped.process(new Record<>("g", new Rekeyed(forecast, null, LiveRig.NOW), 0));
    stopped.process(new Record<>("g", (gauge, now) -> gauge.status(status, now), 0));

    new LiveProcessor(List::of).init(context);
    context.scheduledPunctuators().get(1).getPunctuator().punctuate(0);

    assertThat(context.forwarded())
        .filteredOn(sent -> sent.childName().orElseThrow().equals(Topic.FORECAST_RISK.id()))
        .hasSize(1);
  }
}
