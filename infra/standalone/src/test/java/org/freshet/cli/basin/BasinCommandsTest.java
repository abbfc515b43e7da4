package org.freshet.cli.basin;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.freshet.cli.CliRun;
import org.freshet.statistics.Seeds;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BasinCommandsTest {
  @TempDir Path folder;
  private Path basin;

  /** Six years of two synthetic gauges that share their storms. */
  @BeforeEach
  void writeBasin() throws IOException {
    UniformRandomProvider random = Seeds.generator(1);
    List<String> lines = new ArrayList<>(List.of("date,north,south"));
    double stored = 10;
    for (LocalDate day = LocalDate.of(2010, 1, 1); day.getYear() < 2016; day = day.plusDays(1)) {
      stored = 0.8 * stored + 10 * Math.pow(random.nextDouble(), 4);
      lines.add(day + "," + (stored + 1) + "," + (stored + 4 * random.nextDouble()));
    }
    basin = Files.write(folder.resolve("basin.csv"), lines);
  }

  private CliRun simulate(Path record, Path out, String options) {
    List<Object> args = new ArrayList<>(List.of(record, "--out", out));
    args.addAll(List.of(options.split(" ", -1)));
    return CliRun.of(new SimulateCommand(), args.toArray());
  }

  @Test
  void tracesRunThroughTheLeapDayWithAColumnForEachGauge() throws IOException {
    Path out = folder.resolve("traces.csv");
    CliRun run = simulate(basin, out, "--start 2012-02-28 --days 3 --traces 2");
    assertThat(run.out()).contains("day-to-day tau", "north, south");
    List<String> lines = Files.readAllLines(out);
    assertThat(lines).hasSize(7).startsWith("trace,date,north,south");
    assertThat(lines.get(5)).matches("2,2012-02-29,[0-9.]+,[0-9.]+");
  }

  @Test
  void anXmlFileGetsAMemberForEachTraceAndGauge() throws IOException {
    Path out = folder.resolve("traces.xml");
    simulate(basin, out, "--start 2016-01-01 --days 2 --traces 3 --json").json();
    assertThat(Files.readAllLines(out)).filteredOn(line -> line.contains("<series>")).hasSize(6);
  }

  @Test
  void aRefusedSimulationLeavesFilesAsTheyWere() throws IOException {
    Path out = Files.writeString(folder.resolve("kept.csv"), "kept");
    assertThat(simulate(basin, out, "--start 2020-01-01 --days 2 --traces 1").refusal())
        .contains("no flow on 2019-12-31");
    assertThat(simulate(basin, out, "--start 2012-01-01 --days 0 --traces 1").refusal())
        .contains("1 to 36600 days");
    assertThat(simulate(basin, basin, "--start 2012-01-01 --days 2 --traces 1").refusal())
        .contains("would overwrite");
    assertThat(out).hasContent("kept");
  }

  @Test
  void whatTheVineCommandPrintsIsAVineFile() throws IOException {
    CliRun fit = CliRun.of(new VineCommand(), basin, "--structure", "d", "--json");
    assertThat(fit.json().get("aic").asDouble()).isNegative();
    Path vine = Files.writeString(folder.resolve("vine.json"), fit.out());
    assertThat(CliRun.of(new SynchronyCommand(), vine, "--json").json().get("states")).hasSize(9);
  }

  @Test
  void theVineOfARecordGivesItsSynchronyAgain() throws IOException {
    JsonNode ofRecord = CliRun.of(new SynchronyCommand(), basin, "--json").json();
    Path vine = Files.writeString(folder.resolve("vine.json"), ofRecord.get("vine").toString());
    JsonNode ofVine = CliRun.of(new SynchronyCommand(), vine, "--json").json();
    assertThat(ofVine.get("states")).isEqualTo(ofRecord.get("states"));
    assertThat(ofRecord.at("/observed/days").asInt()).isEqualTo(2191);
    assertThat(CliRun.of(new SynchronyCommand(), vine).out()).doesNotContain("observed");
    assertThat(CliRun.of(new SynchronyCommand(), vine, "--months", "8").refusal())
        .contains("is a fitted vine");
  }

  @Test
  void badOptionsAndRepeatedGaugesAreRefused() {
    assertThat(CliRun.of(new SynchronyCommand(), basin, "--months", "13").refusal())
        .contains("not 13");
    assertThat(CliRun.of(new SynchronyCommand(), basin, basin).refusal())
        .contains("'north' is given twice");
    assertThat(CliRun.of(new VineCommand(), basin, "--uniform").refusal())
        .contains("strictly between 0 and 1");
  }

  @Test
  void theDefaultModelKeepsEveryTauOfTheDelaware() {
    JsonNode report =
        simulate(
                CliRun.realData("daily/delaware-basin.csv"),
                folder.resolve("delaware.csv"),
                "--start 2020-08-01 --days 5 --traces 3000 --unconditional --json")
            .json();
    assertThat(report.get("pairs")).hasSize(6);
    assertThat(report.get("largestTauError").asDouble()).isLessThan(0.05);
  }
}
