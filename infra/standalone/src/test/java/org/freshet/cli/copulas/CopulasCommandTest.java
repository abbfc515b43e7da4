package org.freshet.cli.copulas;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.freshet.cli.CliRun;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.copula.CopulaFamily;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CopulasCommandTest {
  @TempDir Path folder;
  private Path table;

  @BeforeEach
  void writeSyntheticFloods() throws IOException {
    double[][] pairs = CopulaFamily.GUMBEL.of(3).sample(80, Seeds.generator(1));
    StringBuilder text = new StringBuilder("peak,volume,gates\n");
    for (int i = 0; i < 80; i++) {
      text.append(900 * pairs[0][i] + "," + 40 * pairs[1][i] + ",2\n");
    }
    table = Files.writeString(folder.resolve("synthetic.csv"), text);
  }

  private CliRun run(String options) {
    return CliRun.of(
        new CopulasCommand(),
        Stream.concat(Stream.of(table), Stream.of(options.split(" ", -1))).toArray());
  }

  @Test
  void theTextSetsApartRejectedBoundAndUnfittedFamilies() {
    String out =
        run("--columns peak,volume --families fgm,gumbel,cuadras-auge --bootstrap 40 --posterior")
            .out();
    assertThat(out)
        .containsSubsequence(
            "peak and volume: 80 pairs",
            "best AIC first",
            "gumbel",
            "Rejected",
            "fgm *",
            "97.5%",
            "fgm: theta is on its upper bound",
            "Not fitted",
            "cuadras-auge");
  }

  @Test
  void theResidualMethodShowsItsLocalSearch() {
    assertThat(run("--columns peak,volume --families frank --method residual").out())
        .contains("Local search", "of 30");
  }

  @Test
  void rotationsAreRankedApartByTheChosenCriterion() {
    JsonNode json =
        run("--columns peak,volume --families clayton --rotations --rank-by bic --json").json();
    assertThat(json.get("rankedBy").asText()).isEqualTo("bic");
    assertThat(json.get("fits").findValuesAsText("rotation")).containsExactly("180", "0");
  }

  @Test
  void theSeedDecidesEveryDraw() {
    String options =
        "--columns peak,volume --families joe,frank --posterior --sampler hybrid --steps 300 --json --seed ";
    assertThat(run(options + 1).json())
        .isEqualTo(run(options + 1).json())
        .isNotEqualTo(run(options + 2).json());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --json                                         | choose them with --columns
      --columns peak,gates                           | peak and gates: the second variable is constant
      --columns peak,volume --families gumble        | gumbel
      --columns peak,volume --method mle             | likelihood, residual, tau
      --columns peak,volume --bootstrap -1           | from 20 to 100000
      --columns peak,volume --method tau --posterior | needs a likelihood
      --columns peak,volume --sampler hybrid         | need --posterior
      """)
  void badInputIsRefusedWithItsCause(String options, String cause) {
    assertThat(run(options).refusal()).contains(cause);
  }

  @ParameterizedTest
  @CsvSource({"likelihood, 24", "residual, 29", "tau, 12"})
  void everyMethodRanksTheMadawaskaFloods(String method, int fitted) {
    JsonNode json =
        CliRun.of(
                new CopulasCommand(),
                CliRun.realData("tables/madawaska-floods.csv"),
                "--columns",
                "Q,V",
                "--method",
                method,
                "--json")
            .json();
    assertThat(json.get("fits")).hasSize(fitted);
    assertThat(json.get("unfitted")).hasSize(29 - fitted);
    assertThat(json.at("/fits/0/nse").asDouble()).isGreaterThan(0.98);
  }
}
