package org.freshet.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.freshet.e2e.RunningFreshet.patiently;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.freshet.messages.DeadLetter;
import org.freshet.messages.Json;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.reading.ReadingBatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The services on a real broker give what {@code freshet analyse} gives, to the last bit. */
class StreamEqualsBatchIT {
  private final RunningFreshet freshet = RunningFreshet.shared();
  private final Topics topics = new Topics(freshet);

  @AfterEach
  void close() {
    topics.close();
  }

  private static JsonNode analyse(String gauge, List<Reading> readings) {
    return Launch.of("analyse", SyntheticRecord.file(gauge, readings), "--json").json();
  }

  private void assertBecomes(String gauge, JsonNode expected) {
    JsonNode served =
        freshet.await(
            "/gauges/" + gauge + "/assessment",
            found ->
                !found.has("stale")
                    && found.get("fingerprint").equals(expected.get("fingerprint")));
    assertThat(served).isEqualTo(expected);
  }

  /** Sends the readings in a random order and batching, over both partitions and with no key. */
  private long scatter(String gauge, List<Reading> readings, Random random) {
    List<Reading> shuffled = new ArrayList<>(readings);
    Collections.shuffle(shuffled, random);
    long appended = 0;
    for (int from = 0; from < shuffled.size(); ) {
      int to = Math.min(shuffled.size(), from + 1 + random.nextInt(900));
      byte[] batch = Json.write(ReadingBatch.of(gauge, shuffled.subList(from, to)));
      appended = topics.write("readings", random.nextInt(2), null, batch).timestamp();
      from = to;
    }
    return appended;
  }

  @Test
  void shuffledRepeatedAndRevisedReadingsGiveTheBatchResultAndANewFloodChangesIt() {
    List<Reading> record = SyntheticRecord.of(32, 1);
    Random random = new Random(2);
    List<Reading> provisional = new ArrayList<>();
    for (Reading reading : record) {
      boolean wrong = random.nextInt(10) == 0;
      provisional.add(wrong ? new Reading(reading.time(), 3 * reading.discharge()) : reading);
    }
    long appended = scatter("scattered", provisional, random);
    // Within one millisecond the partition decides, so the revisions must come in a later one.
    patiently().until(() -> System.currentTimeMillis() > appended);
    scatter("scattered", record, random);
    scatter("scattered", record.subList(2_000, 6_000), random);
    JsonNode before = analyse("scattered", record);
    assertBecomes("scattered", before);
    assertThat(before.at("/diagnostics/converged").asBoolean()).isTrue();

    List<Reading> longer = new ArrayList<>(record);
    for (Reading reading : SyntheticRecord.of(33, 1).subList(record.size(), record.size() + 365)) {
      double aboveBaseflow = reading.discharge() - SyntheticRecord.BASEFLOW;
      longer.add(new Reading(reading.time(), SyntheticRecord.BASEFLOW + 20 * aboveBaseflow));
    }
    freshet.send(
        "POST", "/gauges/scattered/readings", longer.subList(record.size(), longer.size()));
    JsonNode after = analyse("scattered", longer);
    assertBecomes("scattered", after);
    assertThat(after.get("floods").asInt()).isEqualTo(33);
    assertThat(hundredYearPeak(after)).isGreaterThan(1.1 * hundredYearPeak(before));
  }

  private static double hundredYearPeak(JsonNode assessment) {
    return assessment
        .get("returnLevels")
        .valueStream()
        .filter(level -> level.get("variable").asText().equals("peak"))
        .filter(level -> level.get("returnPeriod").asDouble() == 100)
        .findFirst()
        .orElseThrow()
        .at("/level/estimate")
        .asDouble();
  }

  @Test
  void aRealRecordThroughSendGivesTheBatchResultWithItsOptions() {
    Path file = Launch.realData("daily/wildcat-creek.rdb");
    JsonNode receipt =
        Launch.of("send", file, "--to", freshet.url(), "--sampling", "pot:2", "--json").json();
    assertThat(receipt.get("accepted").asInt()).isEqualTo(23_967);
    assertBecomes("03335000", Launch.of("analyse", file, "--sampling", "pot:2", "--json").json());
  }

  @Test
  void aBackfillCostsOneFitAndReadingsThatChangeNoFloodCostNone() {
    List<Reading> record = SyntheticRecord.of(40, 3);
    freshet.send("POST", "/gauges/backfill/readings", record);
    JsonNode assessment = freshet.assessment("backfill");

    freshet.send("POST", "/gauges/backfill/readings", record.subList(0, 4_000));
    LocalDate next = SyntheticRecord.FIRST_DAY.plusYears(40);
    freshet.send("POST", "/gauges/backfill/readings", List.of(SyntheticRecord.reading(next, 5.2)));
    assertThat(freshet.assessment("backfill")).isEqualTo(assessment);
    assertThat(topics.read("flood-series", "backfill", JsonNode.class)).hasSize(1);
    patiently()
        .untilAsserted(
            () ->
                assertThat(topics.read("assessment-history", "backfill", JsonNode.class))
                    .containsExactly(assessment));
  }

  @Test
  void garbageGoesToDeadLettersAndStopsNothing() {
    topics.write("readings", 0, "junk", "{\"gauge\":\"junk\",\"time\":\"soon\"}".getBytes(UTF_8));
    topics.write("flood-series", 0, "junk", "{\"schema\":99}".getBytes(UTF_8));
    for (int partition = 0; partition < 2; partition++) {
      for (String topic :
          List.of(
              "gauges",
              "basins",
              "forecasts",
              "flood-status",
              "daily-flows",
              "marginal-fits",
              "joint-models",
              "assessments",
              "live-risk")) {
        topics.write(topic, partition, "junk", new byte[] {-1, 0, 42});
      }
    }
    freshet.send("POST", "/gauges/after-junk/readings", SyntheticRecord.of(15, 4));
    assertThat(freshet.assessment("after-junk").get("floods").asInt()).isEqualTo(15);
    assertDeadLetter("ingest", "freshet.readings", "discharge must be a number");
    assertDeadLetter("marginal-fit", "freshet.flood-series", "schema: found 99");
    assertDeadLetter("copula-inference", "freshet.marginal-fits", "not valid JSON");
    assertDeadLetter("gateway", "freshet.assessments", "not valid JSON");
    assertThat(freshet.request("GET", "/gauges/junk", "").statusCode()).isEqualTo(404);
    assertThat(freshet.get("/q/health/live").get("status").asText()).isEqualTo("UP");
  }

  private void assertDeadLetter(String service, String topic, String reason) {
    patiently()
        .untilAsserted(
            () ->
                assertThat(topics.read("dead-letters", service, DeadLetter.class))
                    .anyMatch(
                        letter ->
                            letter.topic().equals(topic) && letter.reason().contains(reason)));
  }
}
