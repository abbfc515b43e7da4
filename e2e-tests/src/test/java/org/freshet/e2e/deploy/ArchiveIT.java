package org.freshet.e2e.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.freshet.e2e.Launch;
import org.freshet.e2e.RunningFreshet;
import org.freshet.e2e.SyntheticRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveIT {
  /** The modules of a JRE that has none of the JDK's tools. */
  private static final String RUNTIME =
      "--limit-modules=java.se,jdk.charsets,jdk.crypto.ec,jdk.management,jdk.unsupported,jdk.zipfs";

  private static final String MARGINS = "--margins=gev,lognormal";

  private static Path only(Path folder, String suffix) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> found = files.filter(file -> file.toString().endsWith(suffix)).toList();
      assertThat(found).hasSize(1);
      return found.get(0);
    }
  }

  @Test
  void theArchiveServesAndAnalysesOutsideTheCheckout(@TempDir Path elsewhere) throws IOException {
    Path folder = Files.createDirectory(elsewhere.resolve("with a space"));
    Path archive = only(Launch.ROOT.resolve("infra/standalone/target"), ".tar.gz");
    Program.output("tar", "-xzf", archive, "-C", folder);
    Path home = only(folder, "");
    Path launcher = home.resolve("freshet");
    assertThat(home.resolve("docs/deployment.md")).exists();

    Map<String, String> jre = Launch.startingQuickly(Map.of("JAVA_OPTS", RUNTIME));
    Path record = SyntheticRecord.file("unpacked", SyntheticRecord.of(30, 1));
    try (RunningFreshet freshet = RunningFreshet.start(launcher, jre, "up", Launch.scratch())) {
      Launch.of(launcher, jre, List.of("send", record, "--to", freshet.url(), MARGINS, "--json"))
          .json();
      JsonNode batch =
          Launch.of(launcher, jre, List.of("analyse", record, MARGINS, "--json")).json();
      assertThat(batch.get("floods").asInt()).isEqualTo(30);
      assertThat(freshet.assessment("unpacked")).isEqualTo(batch);
    }
  }
}
