package org.freshet.cli.main;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.freshet.cli.CliRun;
import org.freshet.cli.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FreshetTest {
  static Set<String> commands() {
    return Invocation.of(new Freshet()).getSubcommands().keySet();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasHelpWithAnExampleAndJson(String command) {
    CliRun run = CliRun.of(new Freshet(), command, "--help");
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("Example", "  freshet ", "--json");
  }

  @Test
  void aMisspeltCommandGetsASuggestion() {
    assertThat(CliRun.of(new Freshet(), "analyze2").refusal()).contains("did you mean analy");
  }

  @Test
  void aMissingFileIsNamed() {
    assertThat(CliRun.of(new Freshet(), "analyse", "nowhere.csv").refusal())
        .contains("nowhere.csv");
  }

  @Test
  void aUrlWithoutItsSchemeIsRefused() {
    assertThat(CliRun.of(new Freshet(), "send", "a.csv", "--to", "localhost:1").refusal())
        .contains("--to localhost:1 is not a URL");
  }
}
