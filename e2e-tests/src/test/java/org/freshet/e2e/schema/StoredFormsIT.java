package org.freshet.e2e.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.freshet.e2e.RunningFreshet;
import org.junit.jupiter.api.Test;

/** A running Freshet stores nothing of which there is no fixture. */
class StoredFormsIT {
  private final RunningFreshet freshet = RunningFreshet.shared();

  private static boolean hasFixture(String name) {
    return Stream.of("topics/" + name + ".jsonl", "state/" + name + ".jsonl", "state/" + name)
        .anyMatch(path -> Files.exists(SchemaFixturesTest.FIXTURES.resolve(path)));
  }

  @Test
  void everyTopicHasAFixture() throws ExecutionException, InterruptedException {
    try (Admin admin = Admin.create(Map.of("bootstrap.servers", freshet.kafka()))) {
      assertThat(admin.listTopics().names().get())
          .contains("freshet.ingest-records-changelog")
          .allMatch(topic -> hasFixture(topic.replaceFirst("^freshet\\.", "")));
    }
  }

  /** The other stores have a changelog among the topics. */
  @Test
  void everyGlobalStoreHasAFixture() throws IOException {
    Path state = Path.of(freshet.announcement().get("dataDir").asText(), "state");
    try (Stream<Path> folders =
        Files.find(state, 6, (path, attributes) -> path.getParent().endsWith("global/rocksdb"))) {
      assertThat(folders.map(store -> store.getFileName().toString()))
          .contains("gauge-years")
          .allMatch(StoredFormsIT::hasFixture);
    }
  }
}
