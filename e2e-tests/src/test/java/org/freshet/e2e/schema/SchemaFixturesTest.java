package org.freshet.e2e.schema;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.freshet.e2e.Launch;
import org.freshet.messages.Deletion;
import org.freshet.messages.Json;
import org.freshet.messages.Topic;
import org.freshet.messages.basin.Basin;
import org.freshet.messages.catalogue.MessageTypes;
import org.freshet.messages.copula.CopulaRanking;
import org.freshet.messages.export.ExportCounts;
import org.freshet.messages.export.ExportReader;
import org.freshet.messages.flood.DailyFlows;
import org.freshet.messages.flood.FloodStatus;
import org.freshet.messages.live.Alert;
import org.freshet.messages.model.ModelDocument;
import org.freshet.messages.model.VineDocument;
import org.freshet.messages.reading.Forecast;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.reading.ReadingBatch;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.settings.GaugeSettings;
import org.freshet.messages.settings.LevelMarks;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** What schema 1 wrote must open in every later version. */
class SchemaFixturesTest {
  static final Path FIXTURES = Launch.ROOT.resolve("fixtures/schema-1");
  private static final String LIVE = "state/live-risk-gauges-changelog/";

  /** Fixtures that are not one JSON document a line, and have tests of their own. */
  private static final List<String> OTHER_FORMS =
      List.of(
          "documents/export",
          "state/ingest-records-changelog",
          "state/ingest-by-gauge-repartition");

  /** The class that reads each fixture. Those of a service's state are private to it. */
  private static Map<String, Class<?>> readers() throws ClassNotFoundException {
    Map<String, Class<?>> readers = new TreeMap<>();
    for (Topic topic : Topic.values()) {
      readers.put("topics/" + topic.id(), MessageTypes.of(topic));
    }
    readers.put("documents/model", ModelDocument.class);
    readers.put("documents/vine", VineDocument.class);
    readers.put("documents/copula-ranking", CopulaRanking.class);
    readers.put("documents/data-folder", own("standalone.DataFolder$Identity"));
    readers.put(LIVE + "settings", GaugeSettings.class);
    readers.put(LIVE + "status", FloodStatus.class);
    readers.put(LIVE + "model", own("riskmetrics.live.LiveGauge$KnownModel"));
    readers.put(LIVE + "draws", own("riskmetrics.live.LiveModel"));
    readers.put(LIVE + "alerts", own("riskmetrics.live.AlertBook"));
    readers.put(LIVE + "awaits-own-model", Boolean.class);
    readers.put(LIVE + "forecast", Forecast.class);
    readers.put(LIVE + "forecast-received", Instant.class);
    readers.put(LIVE + "forecast-passed-over", own("riskmetrics.live.KeptForecast$PassedOver"));
    readers.put(LIVE + "deletion", Deletion.class);
    readers.put("state/live-risk-by-gauge-repartition", own("riskmetrics.live.Rekeyed"));
    readers.put("state/live-risk-webhook-outbox-changelog", Alert.class);
    readers.put("state/simulation-basins-changelog", Basin.class);
    readers.put("state/simulation-published-changelog", own("simulation.Published"));
    readers.put("state/gauge-years", DailyFlows.class);
    readers.put("state/gauge-alert-flows", LevelMarks.class);
    readers.put("state/gauge-is-daily", Boolean.class);
    readers.put("state/assessment-history", own("gateway.history.HistoryNote"));
    readers.put("state/dead-letters", own("gateway.deadletter.LetterNote"));
    return readers;
  }

  private static Class<?> own(String name) throws ClassNotFoundException {
    return Class.forName("org.freshet." + name);
  }

  private static List<String> lines(String fixture) throws IOException {
    return Files.readAllLines(FIXTURES.resolve(fixture + ".jsonl"));
  }

  private static <T> T read(String json, Class<T> type) {
    return Json.read(json.getBytes(UTF_8), type);
  }

  /** The places at which a stored document's values are not in the one that was made of it. */
  private static List<String> lost(JsonNode stored, JsonNode kept, String path) {
    List<String> lost = new ArrayList<>();
    if (stored.isObject()) {
      stored
          .fieldNames()
          .forEachRemaining(
              name -> lost.addAll(lost(stored.get(name), kept.path(name), path + "/" + name)));
    } else if (stored.isArray() && stored.size() == kept.size()) {
      for (int i = 0; i < stored.size(); i++) {
        lost.addAll(lost(stored.get(i), kept.path(i), path + "/" + i));
      }
    } else if (!stored.equals(kept)) {
      lost.add(path + ": " + stored + " became " + kept);
    }
    return lost;
  }

  private static List<String> lost(String json, Class<?> type) {
    return lost(
        read(json, JsonNode.class), Json.read(Json.write(read(json, type)), JsonNode.class), "");
  }

  @TestFactory
  Stream<DynamicTest> everyFixtureIsReadWhole() throws ClassNotFoundException {
    return readers().entrySet().stream()
        .map(
            reader ->
                DynamicTest.dynamicTest(
                    reader.getKey(),
                    () ->
                        assertThat(lines(reader.getKey()))
                            .isNotEmpty()
                            .allSatisfy(
                                line -> assertThat(lost(line, reader.getValue())).isEmpty())));
  }

  @Test
  void aFieldThatIsNoLongerReadIsNoticed() {
    assertThat(lost("{\"gauges\": [\"a\", \"b\"], \"name\": \"x\"}", Basin.class))
        .singleElement()
        .asString()
        .startsWith("/name");
  }

  @Test
  void noFixtureIsLeftUnread() throws IOException, ClassNotFoundException {
    try (Stream<Path> files = Files.walk(FIXTURES)) {
      assertThat(
              files
                  .filter(Files::isRegularFile)
                  .map(
                      file ->
                          FIXTURES
                              .relativize(file)
                              .toString()
                              .replace('\\', '/')
                              .replace(".jsonl", "")))
          .containsExactlyInAnyOrderElementsOf(
              Stream.concat(readers().keySet().stream(), OTHER_FORMS.stream()).toList());
    }
  }

  @Test
  void everyRecordWithASchemaNumberHasAFixture() throws ClassNotFoundException {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    List<String> covered =
        new ArrayList<>(readers().values().stream().map(Class::getName).toList());
    covered.add(own("messages.export.ExportFormat$Header").getName());

    assertThat(
            new ClassFileImporter()
                    .withImportOption(new ImportOption.DoNotIncludeTests())
                    .withImportOption(location -> !location.contains("/org/freshet/statistics/"))
                    .importPackages("org.freshet")
                    .stream()
                    .filter(type -> type.isRecord() && type.tryGetField("schema").isPresent())
                    .map(type -> type.getName()))
        .isNotEmpty()
        .isSubsetOf(covered);
  }

  @Test
  void modelAndVineFilesStillMakeTheirModels() throws IOException {
    for (String line : lines("documents/model")) {
      assertThat(
              lost(
                  read(line, JsonNode.class),
                  Json.read(
                      Json.write(ModelDocument.of(read(line, ModelDocument.class).toDraws())),
                      JsonNode.class),
                  ""))
          .isEmpty();
    }
    for (String line : lines("documents/vine")) {
      VineDocument vine = read(line, VineDocument.class);
      assertThat(VineDocument.of(vine.toVine())).isEqualTo(vine);
    }
  }

  @Test
  void aSingleReadingInAnotherUnitIsStillTaken() {
    ReadingBatch batch =
        read(
            "{\"gauge\": \"g\", \"time\": \"1955-08-19\", \"discharge\": 2500, \"unit\": \"l/s\"}",
            ReadingBatch.class);

    assertThat(batch.readings()).containsExactly(new Reading(ReadingTime.parse("1955-08-19"), 2.5));
  }

  @Test
  void anExportIsStillReadWhole(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("export");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      Files.copy(FIXTURES.resolve("documents/export.jsonl"), out);
    }

    assertThat(ExportReader.verify(file).counts()).isEqualTo(new ExportCounts(1, 1, 1, 1, 1, 1));
    ExportReader.read(
        file,
        entry ->
            assertThat(lost(entry.message().toString(), MessageTypes.of(entry.kind()))).isEmpty());
  }
}
