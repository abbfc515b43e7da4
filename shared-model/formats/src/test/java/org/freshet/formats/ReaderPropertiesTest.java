package org.freshet.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.freshet.formats.record.GaugeRecord;
import org.freshet.formats.record.ReadOptions;
import org.freshet.messages.GaugeId;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.statistics.BadInputException;

class ReaderPropertiesTest {
  private static final List<String> FIXTURES =
      List.of(
          "grdc.txt",
          "nrfa.csv",
          "canada.csv",
          "australia.csv",
          "bavaria.csv",
          "austria.csv",
          "england.csv",
          "usgs-water-data.csv",
          "usgs-daily.rdb",
          "usgs-old.rdb",
          "usgs-instantaneous.rdb",
          "usgs-peaks.rdb",
          "usgs-water-services.json",
          "usgs-water-data.json",
          "england.json",
          "waterml.xml",
          "fews.xml",
          "fews.json");
  private static final List<String> INSERTS =
      List.of(
          "\"",
          ",",
          ";",
          "\t",
          " ",
          "\n",
          "#",
          "-",
          ".",
          ":",
          "0",
          "99999999999999999999",
          "1e999",
          "e",
          "<",
          ">",
          "{",
          "}",
          "[",
          "]",
          "null",
          "&",
          "/",
          "|",
          "\0",
          "é",
          "٣",
          "24:00",
          "0000",
          "date",
          "year");

  /** The bytes with a few of them changed, dropped, repeated or added. */
  static byte[] mangled(byte[] original, Random random) {
    byte[] bytes = original;
    for (int edits = 1 + random.nextInt(4); edits > 0 && bytes.length > 0; edits--) {
      int from = random.nextInt(bytes.length);
      int to = Math.min(bytes.length, from + random.nextInt(random.nextBoolean() ? 3 : 60));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      out.write(bytes, 0, from);
      switch (random.nextInt(5)) {
        case 0 -> out.write(random.nextInt(256));
        case 1 -> to = from - random.nextInt(Math.min(from, 80) + 1);
        case 2 -> to = random.nextInt(8) == 0 ? bytes.length : to;
        default ->
            out.writeBytes(
                INSERTS.get(random.nextInt(INSERTS.size())).getBytes(StandardCharsets.UTF_8));
      }
      out.write(bytes, to, bytes.length - to);
      bytes = out.toByteArray();
    }
    return bytes;
  }

  static void assertSoundOrRefused(byte[] content) {
    try {
      for (GaugeRecord record :
          GaugeFiles.read(new ByteArrayInputStream(content), "m", ReadOptions.DEFAULTS)) {
        assertThat(GaugeId.check(record.id())).isEqualTo(record.id());
        assertThat(record.readings())
            .isNotEmpty()
            .allMatch(reading -> Double.isFinite(reading.discharge()));
        assertThat(record.readings()).extracting(Reading::time).doesNotHaveDuplicates();
        assertThat(record.readings())
            .extracting(reading -> reading.time().start(ZoneOffset.UTC))
            .isSorted();
      }
    } catch (BadInputException e) {
      assertThat(e.getMessage()).startsWith("m: ").doesNotContain("Exception", "java.", "\n");
    }
  }

  @Property(tries = 400, seed = "7")
  void aMangledFileEndsInReadingsOrARefusal(@ForAll long seed) {
    Random random = new Random(seed);
    String sample = Samples.fixture(FIXTURES.get(random.nextInt(FIXTURES.size())));
    assertSoundOrRefused(mangled(sample.getBytes(StandardCharsets.UTF_8), random));
  }

  @Property(tries = 40, seed = "8")
  void aMangledWorkbookEndsInReadingsOrARefusal(@ForAll long seed) throws IOException {
    assertSoundOrRefused(mangled(WorkbookTest.workbook("Data"), new Random(seed)));
  }

  @Property(tries = 120, seed = "9")
  void aRecordSurvivesAnyMixOfSpellingsAndOrder(@ForAll long seed) {
    Random random = new Random(seed);
    String delimiter = List.of(",", ";", "\t", " ").get(random.nextInt(4));
    Locale numbers = !delimiter.equals(",") && random.nextBoolean() ? Locale.GERMANY : Locale.US;
    String number = !delimiter.equals(",") && random.nextBoolean() ? "%,.2f" : "%.2f";
    String pattern =
        List.of("yyyy-MM-dd", "d/M/yyyy", "M/d/yyyy", "dd.MM.yyyy", "yyyyMMdd", "d-MMM-yyyy")
            .get(random.nextInt(6));
    LocalDate start = LocalDate.of(1880, 1, 1).plusDays(random.nextInt(50_000));
    List<Reading> expected = new ArrayList<>();
    List<String> rows = new ArrayList<>();
    for (int day = 0; day < 40; day++) {
      double flow = random.nextInt(500_000) / 100.0;
      expected.add(new Reading(new ReadingTime.Day(start.plusDays(day)), flow));
      String row =
          DateTimeFormatter.ofPattern(pattern, Locale.US).format(start.plusDays(day))
              + delimiter
              + String.format(numbers, number, flow);
      rows.addAll(Collections.nCopies(1 + random.nextInt(2), row));
    }
    Collections.shuffle(rows, random);
    String header = random.nextBoolean() ? "date" + delimiter + "flow\n" : "";
    assertThat(
            Samples.read(header + String.join(random.nextBoolean() ? "\n" : "\r\n", rows))
                .readings())
        .isEqualTo(expected);
  }
}
