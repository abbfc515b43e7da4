package org.freshet.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.freshet.simulation.SyntheticBasin.GAUGES;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Queue;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.TopologyTestDriver;
import org.freshet.messages.DeadLetter;
import org.freshet.messages.Json;
import org.freshet.messages.Topic;
import org.freshet.messages.basin.Basin;
import org.freshet.messages.basin.BasinModel;
import org.freshet.messages.basin.Outlook;
import org.freshet.messages.basin.Synchrony;
import org.freshet.messages.flood.DailyFlows;
import org.freshet.messages.flood.Trend;
import org.freshet.messages.live.LiveRisk;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.settings.AlertLevel;
import org.freshet.messages.settings.LevelMarks;
import org.freshet.messaging.TopicNames;
import org.freshet.messaging.streams.JsonSerde;
import org.freshet.messaging.streams.StreamsFaults;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulationTopologyTest {
  private static final TopicNames TOPICS = new TopicNames("freshet.");
  private static final Duration REST = Duration.ofSeconds(2);
  private static final List<DailyFlows> YEARS = SyntheticBasin.years(5, SyntheticBasin::flow);

  private final Queue<Runnable> work = new ArrayDeque<>();
  private final List<DeadLetter> letters = new ArrayList<>();
  private TopologyTestDriver driver;

  @BeforeEach
  void start(@TempDir Path state) {
    Properties settings = new Properties();
    settings.put(StreamsConfig.STATE_DIR_CONFIG, state.toString());
    settings.putAll(StreamsFaults.settings("simulation", letters::add));
    driver =
        new TopologyTestDriver(
            SimulationTopology.of(TOPICS, new Pace(REST, work::add, work::add)), settings);
  }

  @AfterEach
  void stop() {
    driver.close();
  }

  @Test
  void aBackfillCostsOneFitAndGivesEveryResult() {
    send(Topic.BASINS, "valley", new Basin(GAUGES));
    for (DailyFlows year : YEARS) {
      send(year);
      driver.advanceWallClockTime(REST.dividedBy(2));
    }
    assertThat(work).isEmpty();
    settle();
    assertThat(read(Topic.BASIN_MODELS, BasinModel.class)).hasSize(15);
    assertThat(read(Topic.SYNCHRONY, Synchrony.class))
        .hasSize(13)
        .allMatch(s -> s.value.problem() == null);
    Outlook outlook = onlyOutlook();
    assertThat(outlook.from()).isEqualTo("1985-12-31");
    assertThat(outlook.note()).contains("nothing of the weather");
    assertThat(outlook.flows().get(1).days())
        .hasSize(14)
        .allMatch(day -> 0 < day.p5() && day.p5() < day.p50() && day.p50() < day.p95());
  }

  @Test
  void aDayThatCompletesAtEveryGaugeFitsOneMoreCalendarDay() {
    load();
    send(SyntheticBasin.flows("upper", "1986-01-01", 12.0));
    settle();
    assertThat(read(Topic.OUTLOOKS, Outlook.class)).isEmpty();
    send(SyntheticBasin.flows("lower", "1986-01-01", 11.0));
    settle();
    assertThat(onlyOutlook().from()).isEqualTo(LocalDate.of(1986, 1, 1));
    assertThat(read(Topic.BASIN_MODELS, BasinModel.class))
        .map(entry -> entry.key + (entry.value == null ? " withdrawn" : ""))
        .containsExactly("valley|01-15", "valley|12-31 withdrawn");
    assertThat(read(Topic.SYNCHRONY, Synchrony.class)).isEmpty();
  }

  @Test
  void alertFlowsChangeTheOutlookButAReadingCausesNoWork() {
    load();
    GAUGES.forEach(gauge -> send(Topic.LIVE_RISK, gauge, live(gauge, 1)));
    settle();
    Outlook.AlertChances watch = onlyOutlook().alerts().get(0);
    assertThat(new double[] {0.01, watch.all(), watch.one(), 0.99}).isSorted();
    assertThat(read(Topic.BASIN_MODELS, BasinModel.class)).isEmpty();
    send(Topic.LIVE_RISK, "upper", live("upper", 2));
    driver.advanceWallClockTime(REST);
    driver.advanceWallClockTime(REST);
    assertThat(work).isEmpty();
  }

  @Test
  void aBadBasinSaysWhyAndStopsNoOther() {
    YEARS.forEach(this::send);
    send(Topic.BASINS, "broken", Map.of("gauges", List.of("upper")));
    send(Topic.BASINS, "lost", new Basin(List.of("upper", "nowhere")));
    send(Topic.BASINS, "valley", new Basin(GAUGES));
    settle();
    assertThat(letters).hasSize(1);
    assertThat(read(Topic.OUTLOOKS, Outlook.class))
        .map(entry -> entry.key + ": " + entry.value.problem())
        .containsExactly(
            "lost: the gauge 'nowhere' is unknown, or has no whole day of readings yet",
            "valley: null");
    assertThat(read(Topic.SYNCHRONY, Synchrony.class))
        .filteredOn(s -> s.value.problem() != null)
        .hasSize(13);
  }

  @Test
  void aGaugeThatLosesItsYearsTurnsTheOutlookIntoAReason() {
    load();
    for (int year = 1981; year < 1985; year++) {
      send(Topic.DAILY_FLOWS, DailyFlows.key("upper", year), null);
    }
    settle();
    assertThat(onlyOutlook().problem()).contains("overlap too little", "upper (1985-01-01 to");
  }

  @Test
  void deletingABasinWithdrawsItsResultsAndDropsItsRunningWork() {
    load();
    GAUGES.forEach(gauge -> send(SyntheticBasin.flows(gauge, "1986-01-01", 12.0)));
    driver.advanceWallClockTime(REST);
    driver.advanceWallClockTime(REST);
    assertThat(work).isNotEmpty();
    send(Topic.BASINS, "valley", null);
    settle();
    assertThat(read(Topic.OUTLOOKS, Outlook.class)).containsExactly(KeyValue.pair("valley", null));
    assertThat(read(Topic.BASIN_MODELS, BasinModel.class))
        .hasSize(15)
        .allMatch(e -> e.value == null);
    assertThat(read(Topic.SYNCHRONY, Synchrony.class)).hasSize(13).allMatch(e -> e.value == null);
  }

  private void load() {
    YEARS.forEach(this::send);
    send(Topic.BASINS, "valley", new Basin(GAUGES));
    settle();
    onlyOutlook();
    read(Topic.BASIN_MODELS, BasinModel.class);
    read(Topic.SYNCHRONY, Synchrony.class);
  }

  /** Lets the inputs rest, does the work that they cause, and lets it be published. */
  private void settle() {
    driver.advanceWallClockTime(REST);
    driver.advanceWallClockTime(REST);
    while (!work.isEmpty()) {
      work.remove().run();
    }
    driver.advanceWallClockTime(BasinKeeper.BEAT);
  }

  private Outlook onlyOutlook() {
    List<KeyValue<String, Outlook>> outlooks = read(Topic.OUTLOOKS, Outlook.class);
    assertThat(outlooks).hasSize(1);
    return outlooks.get(0).value;
  }

  private static LiveRisk live(String gauge, double discharge) {
    return new LiveRisk(
        Json.SCHEMA,
        gauge,
        "",
        ReadingTime.parse("1986-01-01T06:00:00Z"),
        discharge,
        Trend.values()[0],
        AlertLevel.NORMAL,
        false,
        Instant.EPOCH,
        null,
        Map.of(),
        "peak",
        new LevelMarks(20.0, null, null),
        false,
        List.of());
  }

  private void send(DailyFlows year) {
    send(Topic.DAILY_FLOWS, DailyFlows.key(year.gauge(), year.first().getYear()), year);
  }

  private void send(Topic topic, String key, Object message) {
    driver
        .createInputTopic(TOPICS.of(topic), new StringSerializer(), new ByteArraySerializer())
        .pipeInput(key, message == null ? null : Json.write(message));
  }

  private <T> List<KeyValue<String, T>> read(Topic topic, Class<T> type) {
    return driver
        .createOutputTopic(
            TOPICS.of(topic), new StringDeserializer(), JsonSerde.of(type).deserializer())
        .readKeyValuesToList();
  }
}
