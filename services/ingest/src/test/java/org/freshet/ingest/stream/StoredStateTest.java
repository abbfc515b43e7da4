package org.freshet.ingest.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.freshet.messages.Json;
import org.freshet.messages.reading.PeakCode;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.settings.GaugeSettings;
import org.junit.jupiter.api.Test;

/**
 * Ingest's binary forms of schema 1 still mean what they did. The fixtures are the inputs of one
 * gauge, and the store that they left: a reading, an erasure, settings, 740 days with two moments
 * and two coded peaks, and then a withdrawal and a revision.
 */
class StoredStateTest {
  private static final LocalDate FIRST_DAY = LocalDate.of(1980, 10, 1);

  private record Stored(String key, String value) {}

  private static List<Stored> fixture(String name) throws IOException {
    Path file =
        Path.of(System.getProperty("freshet.root"), "fixtures/schema-1/state", name + ".jsonl");
    return Files.readAllLines(file).stream()
        .map(line -> Json.read(line.getBytes(UTF_8), Stored.class))
        .toList();
  }

  private static byte[] bytes(String base64) {
    return Base64.getDecoder().decode(base64);
  }

  private static Reading day(int index, Double flow) {
    return new Reading(new ReadingTime.Day(FIRST_DAY.plusDays(index)), flow);
  }

  private static GaugeSettings settings(String json) {
    return Json.read(json.replace('\'', '"').getBytes(UTF_8), GaugeSettings.class);
  }

  /** A gauge to which this version has sent what the fixtures stand for. */
  private static KeptGauge sentAnew() {
    List<Reading> readings = new ArrayList<>();
    for (int i = 0; i < 740; i++) {
      readings.add(day(i, 5.0 + i % 7 + (i % 365 == 200 ? 100 : 0)));
    }
    readings.add(new Reading(ReadingTime.parse("1982-10-11T00:00:00Z"), 6.5));
    readings.add(new Reading(ReadingTime.parse("1982-10-11T12:00:00Z"), 6.5));
    readings.add(
        new Reading(
            ReadingTime.parse("1950-03-01"),
            300.0,
            true,
            List.of(PeakCode.HISTORIC, PeakCode.REGULATED)));
    readings.add(
        new Reading(
            ReadingTime.parse("1951-03-01T06:00:00Z"), 200.0, true, List.of(PeakCode.REGULATED)));
    return new KeptGauge()
        .set(settings("{'name': 'Synthetic'}"))
        .send(readings)
        .send(List.of(day(3, null), day(200, 150.0)))
        .settle();
  }

  /** One change uses the stored steps, and the next averages the stored readings anew. */
  private static void assertGoesOnAsIfSentAnew(KeptGauge old) {
    KeptGauge fresh = sentAnew();
    for (String change : List.of("{'yearStart': 11}", "{'zone': 'Europe/London'}")) {
      old.set(settings(change)).settle();
      fresh.set(settings(change)).settle();
      assertThat(old.lastSeries()).isEqualTo(fresh.lastSeries());
      assertThat(old.status().recent()).isEqualTo(fresh.status().recent());
    }
    assertThat(old.dailyFlows()).hasSize(3).isEqualTo(fresh.dailyFlows());
  }

  @Test
  void aStoreOfSchemaOneGoesOnAsIfItsReadingsHadJustBeenSent() throws IOException {
    KeptGauge old = new KeptGauge();
    fixture("ingest-records-changelog")
        .forEach(entry -> old.restore(bytes(entry.key()), bytes(entry.value())));

    assertGoesOnAsIfSentAnew(old.restart());
  }

  @Test
  void inputsThatSchemaOneLeftOnTheirWayAreStillTakenIn() throws IOException {
    KeptGauge old = new KeptGauge();
    fixture("ingest-by-gauge-repartition").forEach(entry -> old.deliver(bytes(entry.value())));

    assertGoesOnAsIfSentAnew(old.settle());
  }
}
