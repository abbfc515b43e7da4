package org.freshet.ingest.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.freshet.ingest.FloodExtraction;
import org.freshet.ingest.MadeUpRiver;
import org.freshet.messages.reading.Arrival;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.reading.ReadingBatch;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.settings.GaugeSettings;

class StreamEqualsBatchTest {
  private static final List<String> SAMPLINGS =
      List.of("annual", "annual-volume", "pot:5", "threshold:60");

  private static GaugeSettings anySettings(Random random, String step) {
    return MadeUpRiver.settings(
        "{'step': '%s', 'sampling': '%s', 'volume': '%s', 'baseflow': '%s', 'zone': '%s', 'minCoverage': 0.5}"
            .formatted(
                step,
                SAMPLINGS.get(random.nextInt(4)),
                random.nextInt(3) == 0 ? "window:96h" : "hydrograph",
                List.of("none", "line", "eckhardt").get(random.nextInt(3)),
                random.nextBoolean() ? "UTC" : "America/Denver"));
  }

  /** Two years and more from before 1970, with gaps: daily values, 6-hourly readings or both. */
  private static List<Reading> anyRecord(Random random, boolean daily, boolean finer) {
    List<Reading> readings = new ArrayList<>();
    double[] flows = MadeUpRiver.storms(random, 800 + random.nextInt(60));
    for (int day = 0;
        day < flows.length;
        day += random.nextInt(60) == 0 ? random.nextInt(8) + 1 : 1) {
      LocalDate date = LocalDate.of(1968, 9, 1).plusDays(day);
      for (int hour = 1; finer && hour < 24; hour += 6) {
        Instant time = date.atTime(hour, 0).toInstant(ZoneOffset.UTC);
        if (random.nextInt(25) > 0) {
          readings.add(new Reading(new ReadingTime.Moment(time), flows[day] + random.nextDouble()));
        }
      }
      if (daily && (!finer || random.nextInt(3) == 0)) {
        readings.add(new Reading(new ReadingTime.Day(date), flows[day]));
      }
    }
    return readings;
  }

  private record Sent(ReadingBatch batch, Arrival arrival) {}

  @Property(seed = "2", tries = 16)
  void anyOrderBatchingRepetitionOrRevisionGivesTheBatchsResults(@ForAll long seed) {
    Random random = new Random(seed);
    int form = random.nextInt(4);
    GaugeSettings settings = anySettings(random, form == 3 ? "PT6H" : "P1D");
    List<Reading> log = anyRecord(random, form != 1, form != 0);
    for (int i = 0, size = log.size(); i < size / 10; i++) {
      Reading old = log.get(random.nextInt(size));
      Double revised = random.nextBoolean() ? null : (Double) (200 * random.nextDouble());
      log.add(random.nextBoolean() ? old : new Reading(old.time(), revised));
    }
    if (random.nextBoolean()) {
      Collections.shuffle(log, random);
    }
    KeptGauge atOnce = new KeptGauge().set(settings).send(log).settle();
    List<Sent> messages = new ArrayList<>();
    for (int from = 0; from < log.size(); ) {
      int to = Math.min(from + 1 + random.nextInt(random.nextBoolean() ? 3 : 300), log.size());
      Arrival arrival =
          new Arrival(atOnce.now + messages.size() / 3, messages.size() % 3, random.nextInt(99));
      messages.add(new Sent(ReadingBatch.of("g", log.subList(from, to)), arrival));
      from = to;
    }
    Collections.shuffle(messages, random);

    KeptGauge stream =
        new KeptGauge().set(anySettings(random, random.nextBoolean() ? "P1D" : "PT12H"));
    int settingsAt = random.nextInt(messages.size());
    for (int i = 0; i < messages.size(); i++) {
      if (i == settingsAt) {
        stream.set(settings);
      }
      stream.deliver(messages.get(i).batch, messages.get(i).arrival).after(random.nextInt(600));
      if (random.nextInt(5) == 0) {
        stream.restart();
      }
    }
    stream.settle();

    assertThat(stream.lastSeries()).isEqualTo(FloodExtraction.of("g", settings, log));
    assertThat(stream.dailyFlows()).isNotEmpty().isEqualTo(atOnce.dailyFlows());
    assertThat(stream.status())
        .usingRecursiveComparison()
        .ignoringFields("arrival")
        .isEqualTo(atOnce.status());
  }

  @Property(seed = "5", tries = 6)
  void afterEveryReadingAroundAYearsEndTheSeriesIsTheBatchs(@ForAll long seed) {
    Random random = new Random(seed);
    GaugeSettings settings = anySettings(random, "P1D");
    List<Reading> record = anyRecord(random, true, false);
    List<Reading> log = new ArrayList<>(record.subList(0, record.size() - 160));
    KeptGauge stream = new KeptGauge().set(settings).send(log).settle();

    for (Reading reading : record.subList(log.size(), record.size())) {
      Reading recent = log.get(log.size() - 1 - random.nextInt(20));
      Reading revision = new Reading(recent.time(), random.nextBoolean() ? null : (Double) 90.0);
      List<Reading> news = random.nextInt(12) == 0 ? List.of(reading, revision) : List.of(reading);
      log.addAll(news);
      assertThat(stream.send(news).settle().lastSeries())
          .isEqualTo(FloodExtraction.of("g", settings, log));
    }
  }
}
