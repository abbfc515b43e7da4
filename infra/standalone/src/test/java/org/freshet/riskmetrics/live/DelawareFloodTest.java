package org.freshet.riskmetrics.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.lang.reflect.Constructor;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Properties;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.TopologyTestDriver;
import org.freshet.cli.CliRun;
import org.freshet.copulainference.JointInference;
import org.freshet.formats.GaugeFiles;
import org.freshet.formats.record.ReadOptions;
import org.freshet.marginalfit.MarginalRanking;
import org.freshet.messages.Json;
import org.freshet.messages.Topic;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.flood.FloodStatus;
import org.freshet.messages.live.Alert;
import org.freshet.messages.live.LiveRisk;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.reading.ReadingBatch;
import org.freshet.messages.settings.AlertLevel;
import org.freshet.messages.settings.Gauge;
import org.freshet.messages.settings.GaugeSettings;
import org.freshet.messaging.TopicNames;
import org.freshet.messaging.streams.JsonSerde;
import org.freshet.messaging.streams.StreamsService;
import org.freshet.statistics.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The flood of June 2006 at Port Jervis, through both topologies and the real fits. */
class DelawareFloodTest {
  private static final String GAUGE = "USGS-01434000";
  private static final TopicNames TOPICS = new TopicNames("freshet.");

  private long clock;

  private record NoWebhooks(Optional<List<String>> urls, Duration timeout, Duration giveUpAfter)
      implements WebhookSettings {}

  @Test
  void theHistoryRaisesNothingAndTheJuneFloodRaisesItsAlertsAndClearsThem(@TempDir Path state)
      throws ReflectiveOperationException {
    List<Reading> record =
        GaugeFiles.readOne(
                CliRun.realData("daily/delaware-basin.csv"), ReadOptions.DEFAULTS.withGauge(GAUGE))
            .readings();
    Webhooks none =
        new Webhooks(
            new NoWebhooks(Optional.empty(), Duration.ofSeconds(1), Duration.ZERO),
            new SimpleMeterRegistry());
    try (TopologyTestDriver ingest = driver(ingestService(), state);
        TopologyTestDriver live = driver(new LiveService(none, List::of), state)) {
      String families = "{\"margins\": [\"gev\", \"lognormal\"], \"copula\": \"gumbel\"}";
      send(
          ingest,
          Topic.GAUGES,
          new Gauge(1, GAUGE, Json.read(families.getBytes(UTF_8), GaugeSettings.class)));
      ReadingBatch.split(GAUGE, between(record, "1945", "2006-06"))
          .forEach(batch -> send(ingest, Topic.READINGS, batch));
      ingest.advanceWallClockTime(Duration.ofSeconds(1));
      FloodSeries series = read(ingest, Topic.FLOOD_SERIES, FloodSeries.class).get(0);
      send(
          live, Topic.JOINT_MODELS, JointInference.of(MarginalRanking.of(series), Progress.SILENT));
      relay(ingest, live);
      assertThat(read(live, Topic.ALERTS, Alert.class)).isEmpty();

      for (Reading day : between(record, "2006-06", "2006-08")) {
        send(ingest, Topic.READINGS, ReadingBatch.of(GAUGE, List.of(day)));
        ingest.advanceWallClockTime(Duration.ofSeconds(1));
        relay(ingest, live);
      }

      List<Alert> alerts = read(live, Topic.ALERTS, Alert.class);
      List<Alert> raised = alerts.subList(0, alerts.size() / 2);
      List<Alert> cleared = alerts.subList(raised.size(), alerts.size());
      assertThat(raised)
          .allMatch(alert -> alert.state() == Alert.State.RAISED)
          .allMatch(alert -> alert.time().text().matches("2006-06-(2[6-9]|30)|2006-07-0[1-3]"))
          .extracting(Alert::level)
          .isSorted()
          .doesNotHaveDuplicates()
          .contains(AlertLevel.WARNING);
      assertThat(cleared)
          .allMatch(alert -> alert.state() == Alert.State.CLEARED)
          .extracting(Alert::id)
          .isEqualTo(raised.stream().map(Alert::id).toList());
      List<LiveRisk> risks = read(live, Topic.LIVE_RISK, LiveRisk.class);
      assertThat(risks)
          .filteredOn(risk -> risk.time().text().equals("2006-06-28"))
          .extracting(LiveRisk::peakLevel)
          .containsOnly(AlertLevel.SEVERE);
      assertThat(risks.get(risks.size() - 1).level()).isEqualTo(AlertLevel.NORMAL);
      assertThat(read(ingest, Topic.FLOOD_SERIES, FloodSeries.class)).as("refits").isEmpty();
    }
  }

  /** Another service's bean, which only the container can make otherwise. */
  private static StreamsService ingestService() throws ReflectiveOperationException {
    Constructor<?> bean =
        Class.forName("org.freshet.ingest.stream.IngestService").getDeclaredConstructors()[0];
    bean.setAccessible(true);
    return (StreamsService) bean.newInstance(new SimpleMeterRegistry(), OptionalInt.empty());
  }

  private static TopologyTestDriver driver(StreamsService service, Path state) {
    Properties config = new Properties();
    config.put(StreamsConfig.STATE_DIR_CONFIG, state.resolve(service.name()).toString());
    config.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
    return new TopologyTestDriver(service.topology(TOPICS), config);
  }

  private static List<Reading> between(List<Reading> record, String from, String until) {
    return record.stream()
        .filter(
            day -> day.time().text().compareTo(from) >= 0 && day.time().text().compareTo(until) < 0)
        .toList();
  }

  private void relay(TopologyTestDriver ingest, TopologyTestDriver live) {
    read(ingest, Topic.FLOOD_STATUS, FloodStatus.class)
        .forEach(status -> send(live, Topic.FLOOD_STATUS, status));
  }

  private void send(TopologyTestDriver driver, Topic topic, Object message) {
    driver
        .createInputTopic(TOPICS.of(topic), new StringSerializer(), new ByteArraySerializer())
        .pipeInput(GAUGE, Json.write(message), ++clock);
  }

  private static <T> List<T> read(TopologyTestDriver driver, Topic topic, Class<T> type) {
    return driver
        .createOutputTopic(
            TOPICS.of(topic), new StringDeserializer(), JsonSerde.of(type).deserializer())
        .readValuesToList();
  }
}
