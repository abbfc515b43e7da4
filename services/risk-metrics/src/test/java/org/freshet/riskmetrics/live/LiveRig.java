package org.freshet.riskmetrics.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.TopologyTestDriver;
import org.freshet.hydrology.FloodTracker;
import org.freshet.hydrology.StepFlow;
import org.freshet.hydrology.StepFlows;
import org.freshet.hydrology.StepGrid;
import org.freshet.messages.DeadLetter;
import org.freshet.messages.Json;
import org.freshet.messages.Topic;
import org.freshet.messages.flood.Flood;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.flood.FloodStatus;
import org.freshet.messages.flood.RiverTraits;
import org.freshet.messages.flood.Trend;
import org.freshet.messages.flood.Variable;
import org.freshet.messages.live.Alert;
import org.freshet.messages.live.LiveRisk;
import org.freshet.messages.model.Diagnostics;
import org.freshet.messages.model.JointModels;
import org.freshet.messages.model.ModelDocument;
import org.freshet.messages.reading.Arrival;
import org.freshet.messages.settings.FloodSettings;
import org.freshet.messages.settings.Gauge;
import org.freshet.messages.settings.GaugeSettings;
import org.freshet.messages.settings.Sampling;
import org.freshet.messaging.TopicNames;
import org.freshet.messaging.streams.JsonSerde;
import org.freshet.messaging.streams.StreamsFaults;
import org.freshet.statistics.copula.ContinuousCopula;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.joint.Dependence;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.joint.ModelDraws;
import org.freshet.statistics.margin.Margin;
import org.freshet.statistics.margin.MarginFamily;
import org.freshet.statistics.vine.Vine;
import org.freshet.statistics.vine.VineEdge;
import org.jspecify.annotations.Nullable;

/**
 * The live topology with a made-up gauge. Its peak and volume are independent and exponential with
 * means of 100, so that every return period has a closed form.
 */
final class LiveRig implements AutoCloseable {
  static final Instant NOW = Instant.parse("2026-03-05T12:00:00Z");
  static final RiverTraits RIVER = RiverTraits.UNKNOWN.withTrigger(40.0);

  private static final TopicNames TOPICS = new TopicNames("freshet.");
  private static final LocalDate FIRST_DAY = LocalDate.of(2026, 3, 1);

  final List<DeadLetter> letters = new ArrayList<>();
  final TopologyTestDriver driver;

  private final List<Double> flows = new ArrayList<>();
  private GaugeSettings settings = GaugeSettings.DEFAULTS;
  private String nextFingerprint = "f";
  private Arrival arrival = new Arrival(0, 0, 0);

  /** What the alerts topic held before this topology started. */
  final List<Alert> publishedBefore = new ArrayList<>();

  /** Webhook settings without the configuration system. */
  record Hooks(Optional<List<String>> urls, Duration timeout, Duration giveUpAfter)
      implements WebhookSettings {}

  LiveRig(Path state) {
    Properties config = new Properties();
    config.put(StreamsConfig.STATE_DIR_CONFIG, state.toString());
    config.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
    config.putAll(StreamsFaults.settings("live-risk", letters::add));
    Webhooks none =
        new Webhooks(
            new Hooks(Optional.empty(), Duration.ofSeconds(1), Duration.ofHours(1)),
            new SimpleMeterRegistry());
    driver =
        new TopologyTestDriver(
            new LiveService(none, () -> publishedBefore).topology(TOPICS), config, NOW);
  }

  static <T> T json(String text, Class<T> type) {
    return Json.read(text.replace('\'', '"').getBytes(UTF_8), type);
  }

  LiveRig settings(String json) {
    return settingsOfIngest(json).send(Topic.GAUGES, new Gauge(1, "g", settings));
  }

  /** Settings that ingest has, and that have not yet reached this topology. */
  LiveRig settingsOfIngest(String json) {
    settings = json(json, GaugeSettings.class);
    return this;
  }

  /** Ingest starts again from the first reading. */
  LiveRig replay() {
    flows.clear();
    arrival = new Arrival(0, 0, 0);
    return this;
  }

  /** The next readings reach Kafka at this time. */
  LiveRig arriving(Instant time) {
    arrival = new Arrival(time.toEpochMilli(), 0, arrival.offset());
    return this;
  }

  /** The next readings come from an import. */
  LiveRig importing() {
    arrival = new Arrival(arrival.appendTime(), Arrival.IMPORTED, arrival.offset());
    return this;
  }

  /** The next readings belong to a flood series other than the model's. */
  LiveRig nextFingerprint(String other) {
    nextFingerprint = other;
    return this;
  }

  private LiveRig message() {
    arrival = new Arrival(arrival.appendTime(), arrival.partition(), arrival.offset() + 1);
    return status(nextFingerprint);
  }

  LiveRig model() {
    return model(List.of("peak", "volume"), List.of());
  }

  LiveRig model(List<String> variables, List<Flood> events) {
    Margin margin = MarginFamily.named("exponential").of(0.01);
    ContinuousCopula independent = CopulaFamily.named("independence").continuous(0);
    Dependence dependence =
        switch (variables.size()) {
          case 1 -> new Dependence.None();
          case 2 -> new Dependence.Pair(independent);
          default ->
              new Dependence.Tree(
                  Vine.of(
                      variables,
                      List.of(
                          new VineEdge("peak", "volume", List.of(), independent),
                          new VineEdge("volume", "duration", List.of(), independent),
                          new VineEdge("peak", "duration", List.of("volume"), independent))));
        };
    ModelDocument model =
        ModelDocument.of(
            ModelDraws.of(
                JointModel.of(
                    1, variables, Collections.nCopies(variables.size(), margin), dependence)));
    Double threshold =
        settings.flood().samplingRule() instanceof Sampling.OverThreshold over ? over.flow() : null;
    List<Variable> peaks = List.of(new Variable("peak", "m³/s", "", threshold, List.of()));
    FloodSeries series =
        new FloodSeries(
            1, "g", "f", settings.analysis(), 1, peaks, events, List.of(), List.of(), null);
    Diagnostics diagnostics = new Diagnostics(1, 1000, true, "adaptive", List.of(), null);
    return send(
        Topic.JOINT_MODELS,
        new JointModels(
            1, "g", "f", series, model, List.of(model), List.of(), diagnostics, null, List.of()));
  }

  /** Daily values that follow those so far, one message each. */
  LiveRig days(double... more) {
    Arrays.stream(more).forEach(this::batch);
    return this;
  }

  /** Daily values that follow those so far, in one message. */
  LiveRig batch(double... more) {
    Arrays.stream(more).forEach(flows::add);
    return message();
  }

  LiveRig revise(int day, double flow) {
    flows.set(day, flow);
    return message();
  }

  /** The status that ingest gives the flows so far. */
  LiveRig status(String fingerprint) {
    StepGrid grid = StepGrid.of(FloodSettings.DEFAULTS);
    long first = FIRST_DAY.toEpochDay();
    StepFlows steps = new StepFlows(grid, first, first + flows.size() - 1);
    for (int day = 0; day < flows.size(); day++) {
      steps.set(first + day, StepFlow.of(flows.get(day)));
    }
    double flow = flows.get(flows.size() - 1);
    Instant staleAt = Instant.ofEpochSecond(grid.start(steps.last() + 3));
    return send(
        Topic.FLOOD_STATUS,
        new FloodStatus(
            1,
            "g",
            fingerprint,
            false,
            arrival,
            grid.time(first),
            new FloodStatus.Newest(grid.time(steps.last()), flow, Trend.RISING, staleAt),
            null,
            FloodTracker.of(settings, RIVER)
                .flatMap(tracker -> tracker.running(steps))
                .orElse(null),
            new FloodStatus.RecentFlows(
                grid.time(first), grid.length(), steps.means(first, steps.last()), flow),
            RIVER));
  }

  LiveRig send(Topic topic, @Nullable Object message) {
    return send(topic, message, NOW);
  }

  LiveRig send(Topic topic, @Nullable Object message, Instant arrives) {
    driver
        .createInputTopic(TOPICS.of(topic), new StringSerializer(), new ByteArraySerializer())
        .pipeInput(
            topic == Topic.FORECASTS ? null : "g",
            message == null ? null : Json.write(message),
            arrives);
    return this;
  }

  /** What has been published since the last call. */
  <T> List<T> read(Topic topic, Class<T> type) {
    return driver
        .createOutputTopic(
            TOPICS.of(topic), new StringDeserializer(), JsonSerde.of(type).deserializer())
        .readValuesToList();
  }

  <T> T last(Topic topic, Class<T> type) {
    List<T> all = read(topic, type);
    return all.get(all.size() - 1);
  }

  LiveRisk live() {
    return last(Topic.LIVE_RISK, LiveRisk.class);
  }

  /** The new alerts, each as its state and id. */
  List<String> alerts() {
    return read(Topic.ALERTS, Alert.class).stream()
        .map(alert -> alert.state() + " " + alert.id())
        .toList();
  }

  @Override
  public void close() {
    driver.close();
  }
}
