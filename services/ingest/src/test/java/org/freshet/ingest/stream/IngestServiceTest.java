package org.freshet.ingest.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Properties;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.TopologyTestDriver;
import org.freshet.ingest.MadeUpRiver;
import org.freshet.messages.DeadLetter;
import org.freshet.messages.Json;
import org.freshet.messages.Topic;
import org.freshet.messages.flood.DailyFlows;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.flood.FloodStatus;
import org.freshet.messages.reading.ReadingBatch;
import org.freshet.messaging.TopicNames;
import org.freshet.messaging.streams.JsonSerde;
import org.freshet.messaging.streams.StreamsFaults;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IngestServiceTest {
  private static final TopicNames TOPICS = new TopicNames("freshet.");

  /** The messages here arrive in 1970, so the horizon lies in 2079. */
  private static final int DAYS_AHEAD = 40_000;

  private final List<DeadLetter> letters = new ArrayList<>();
  private final TopologyTestDriver driver;

  IngestServiceTest(@TempDir Path state) {
    Properties settings = new Properties();
    settings.put(StreamsConfig.STATE_DIR_CONFIG, state.toString());
    settings.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
    settings.putAll(StreamsFaults.settings("ingest", letters::add));
    driver =
        new TopologyTestDriver(
            new IngestService(new SimpleMeterRegistry(), OptionalInt.of(DAYS_AHEAD))
                .topology(TOPICS),
            settings);
  }

  @AfterEach
  void close() {
    driver.close();
  }

  private void send(Topic topic, @Nullable String key, @Nullable String json, long appendTime) {
    driver
        .createInputTopic(TOPICS.of(topic), new StringSerializer(), new StringSerializer())
        .pipeInput(key, json == null ? null : json.replace('\'', '"'), appendTime);
  }

  private <T> Map<String, T> settled(Topic topic, Class<T> type) {
    for (int i = 0; i < 4; i++) {
      driver.advanceWallClockTime(Duration.ofSeconds(1));
    }
    return driver
        .createOutputTopic(
            TOPICS.of(topic), new StringDeserializer(), JsonSerde.of(type).deserializer())
        .readKeyValuesToMap();
  }

  @Test
  void readingsAreKeyedByTheirGaugeFieldAndTheLaterAppendTimeWins() {
    send(Topic.READINGS, null, "{'gauge': 'a', 'time': '1955-08-19', 'discharge': 2}", 20);
    send(Topic.READINGS, "b", "{'gauge': 'a', 'time': '1955-08-19', 'discharge': 1}", 10);
    send(
        Topic.READINGS,
        "a",
        "{'gauge': 'ab', 'unit': 'l/s', 'readings': [{'time': '1955-08-19', 'discharge': 500}]}",
        30);

    Map<String, FloodStatus> statuses = settled(Topic.FLOOD_STATUS, FloodStatus.class);
    assertThat(statuses).containsOnlyKeys("a", "ab");
    assertThat(statuses.get("a").newest().discharge()).isEqualTo(2);
    assertThat(statuses.get("ab").newest().discharge()).isEqualTo(0.5);
    assertThat(settled(Topic.DAILY_FLOWS, DailyFlows.class)).containsOnlyKeys("a|1955", "ab|1955");
  }

  @Test
  void aBadMessageGoesToDeadLettersWholeAndStopsNothing() {
    send(Topic.READINGS, "a", "not json", 1);
    send(Topic.READINGS, "a", null, 2);
    send(
        Topic.READINGS,
        "a",
        "{'gauge': 'a', 'readings': [{'time': '2020-01-09', 'discharge': 1}, {'time': 'noon', 'discharge': 1}]}",
        3);
    send(Topic.GAUGES, "a", "{'schema': 1, 'gauge': 'a', 'settings': {'step': 'PT1S'}}", 4);
    send(Topic.READINGS, "a", "{'gauge': 'a', 'time': '2020-01-01', 'discharge': 3}", 5);

    assertThat(letters)
        .extracting(DeadLetter::reason)
        .satisfiesExactly(
            reason -> assertThat(reason).contains("not valid JSON"),
            reason -> assertThat(reason).contains("empty"),
            reason -> assertThat(reason).contains("readings[1]"),
            reason -> assertThat(reason).contains("step"));
    assertThat(settled(Topic.FLOOD_STATUS, FloodStatus.class).get("a").newest().discharge())
        .isEqualTo(3);
  }

  @Test
  void aReadingBeyondTheHorizonIsADeadLetterButItsWithdrawalIsNot() {
    send(Topic.READINGS, "a", "{'gauge': 'a', 'time': '2079-07-08', 'discharge': 1}", 1);
    send(Topic.READINGS, "a", "{'gauge': 'a', 'time': '2079-07-09', 'discharge': 2}", 2);
    send(Topic.READINGS, "a", "{'gauge': 'a', 'time': '2079-07-09', 'discharge': null}", 3);

    assertThat(letters).singleElement().extracting(DeadLetter::offset).isEqualTo(1L);
    assertThat(letters.get(0).reason()).contains("2079-07-09", "in the future");
    assertThat(settled(Topic.FLOOD_STATUS, FloodStatus.class).get("a").newest().discharge())
        .isEqualTo(1);
  }

  @Test
  void theSeriesFollowsTheSettingsAndGoesWithTheGauge() {
    MadeUpRiver river = MadeUpRiver.annualFloods(12);
    send(
        Topic.READINGS,
        "g",
        new String(Json.write(ReadingBatch.of("g", river.readings())), UTF_8),
        1);
    assertThat(settled(Topic.FLOOD_SERIES, FloodSeries.class))
        .containsEntry("g", river.floods("{}"));

    send(Topic.GAUGES, "g", "{'schema': 1, 'gauge': 'g', 'settings': {'baseflow': 'line'}}", 2);
    assertThat(settled(Topic.FLOOD_SERIES, FloodSeries.class))
        .containsEntry("g", river.floods("{'baseflow': 'line'}"));

    send(Topic.READINGS, "g", "{'gauge': 'g', 'erase': true}", 3);
    send(Topic.GAUGES, "g", null, 4);
    assertThat(settled(Topic.FLOOD_SERIES, FloodSeries.class)).containsEntry("g", null);
    assertThat(settled(Topic.FLOOD_STATUS, FloodStatus.class)).containsEntry("g", null);
    assertThat(settled(Topic.DAILY_FLOWS, DailyFlows.class).values())
        .hasSize(13)
        .containsOnlyNulls();
  }
}
