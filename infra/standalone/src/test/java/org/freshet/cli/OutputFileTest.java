package org.freshet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.freshet.cli.risk.RiskCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  @Test
  void aHydrographOverwritesNeitherTheModelNorTheReservoirsTable(@TempDir Path folder)
      throws IOException {
    Path model = Files.writeString(folder.resolve("model.json"), "{}");
    Path pool = Files.writeString(folder.resolve("pool.csv"), "level,storage,outflow");

    for (Path input : new Path[] {model, pool}) {
      CliRun run =
          CliRun.of(
              new RiskCommand(), model, "--design=100", "--reservoir", pool, "--hydrograph", input);
      assertThat(run.refusal()).contains("--hydrograph would overwrite " + input);
    }
  }
}
