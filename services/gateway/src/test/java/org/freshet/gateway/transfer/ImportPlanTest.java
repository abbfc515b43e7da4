package org.freshet.gateway.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.messages.Json;
import org.freshet.messages.Topic;
import org.freshet.messages.basin.Basin;
import org.freshet.messages.export.ExportEntry;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.reading.ReadingBatch;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.settings.Gauge;
import org.freshet.messages.settings.GaugeSettings;
import org.junit.jupiter.api.Test;

class ImportPlanTest {
  private static ExportEntry reading(long second, double flow) {
    ReadingBatch batch =
        ReadingBatch.of("g", List.of(new Reading(ReadingTime.parse("2026-03-01"), flow)));
    return ExportEntry.of(Topic.READINGS, "g", Instant.ofEpochSecond(second), batch);
  }

  private static ExportEntry deletion(long second) {
    return ExportEntry.of(
        Topic.READINGS, "g", Instant.ofEpochSecond(second), ReadingBatch.erasing("g"));
  }

  private static ExportEntry named(String name) {
    GaugeSettings settings =
        GaugeSettings.fromUser(Json.mapper().createObjectNode().put("name", name));
    return ExportEntry.of(Topic.GAUGES, "g", null, new Gauge(1, "g", settings));
  }

  private static ExportEntry basin(String... gauges) {
    return ExportEntry.of(Topic.BASINS, "b", null, new Basin(List.of(gauges)));
  }

  private record Case(ImportPlan plan, List<ExportEntry> file) {
    static Case of(List<ExportEntry> here, ExportEntry... file) throws IOException {
      ImportPlan plan = new ImportPlan();
      try (Scratch known = new Scratch()) {
        here.forEach(entry -> plan.here(entry, known));
        List.of(file).forEach(entry -> plan.inFile(entry, known));
      }
      return new Case(plan, List.of(file));
    }

    List<ExportEntry> written(Preference preference) {
      return IntStream.range(0, file.size())
          .boxed()
          .flatMap(i -> plan.toWrite(i, file.get(i), preference).stream())
          .toList();
    }
  }

  @Test
  void anImportThatWasBrokenOffGoesOnEvenAmongEqualMessages() throws IOException {
    Case resumed =
        Case.of(
            List.of(deletion(1), named("a"), reading(5, 1), reading(5, 2)),
            deletion(1),
            named("a"),
            reading(5, 1),
            reading(5, 2),
            reading(5, 1));

    assertThat(resumed.plan.conflicts()).isEmpty();
    assertThat(resumed.written(Preference.HERE)).containsExactly(reading(5, 1));
  }

  @Test
  void anOlderExportOfTheSameFreshetChangesNothing() throws IOException {
    Case older = Case.of(List.of(reading(1, 1), reading(2, 2)), reading(1, 1));

    assertThat(older.plan.conflicts()).isEmpty();
    assertThat(older.written(Preference.FILE)).isEmpty();
  }

  @Test
  void readingsAreMergedAndThePreferredSettingsAndBasinsHold() throws IOException {
    Case both =
        Case.of(
            List.of(named("ours"), reading(2, 2), basin("g", "h")),
            named("theirs"),
            reading(1, 1),
            basin("g", "i"));

    assertThat(both.plan.conflicts())
        .containsExactly(
            "gauge 'g': each side has readings that the other lacks",
            "gauge 'g': its settings differ (name: \"ours\" here, \"theirs\" in the file)",
            "basin 'b': its gauges differ ([g, h] here, [g, i] in the file)");
    assertThat(both.written(Preference.HERE)).containsExactly(reading(1, 1));
    assertThat(both.written(Preference.FILE)).isEqualTo(both.file);
  }

  @Test
  void aGaugeDeletedHereComesBackOnlyOnRequestAndOnlyOnce() throws IOException {
    Case deleted = Case.of(List.of(deletion(9)), named("a"), reading(1, 1), reading(2, 2));

    assertThat(deleted.plan.conflicts()).singleElement().asString().contains("deleted here");
    assertThat(deleted.written(Preference.HERE)).isEmpty();
    List<ExportEntry> restored = deleted.written(Preference.FILE);
    assertThat(restored)
        .extracting(ExportEntry::time)
        .containsExactly(null, Instant.ofEpochMilli(9_001), Instant.ofEpochMilli(9_001));

    Case again =
        Case.of(
            Stream.concat(Stream.of(deletion(9)), restored.stream()).toList(),
            named("a"),
            reading(1, 1),
            reading(2, 2));
    assertThat(again.plan.conflicts()).isEmpty();
    assertThat(again.written(Preference.FILE)).isEmpty();
  }

  @Test
  void aDeletionInTheFileTakesReadingsFromHereOnlyOnRequest() throws IOException {
    Case older = Case.of(List.of(named("a"), reading(1, 1)), deletion(5));

    assertThat(older.plan.conflicts()).singleElement().asString().contains("has it deleted");
    assertThat(older.written(Preference.HERE)).isEmpty();
    assertThat(older.plan.droppedSettings(Preference.HERE)).isEmpty();
    assertThat(older.written(Preference.FILE)).containsExactly(deletion(5));
    assertThat(older.plan.droppedSettings(Preference.FILE)).containsExactly("g");

    Case newer = Case.of(List.of(reading(7, 1)), deletion(5));
    assertThat(newer.plan.conflicts()).isEmpty();
    assertThat(newer.written(Preference.FILE)).isEmpty();
  }
}
