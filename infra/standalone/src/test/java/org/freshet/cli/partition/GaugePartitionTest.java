package org.freshet.cli.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.freshet.cli.CliRun;
import org.freshet.copulainference.JointInference;
import org.freshet.formats.GaugeFiles;
import org.freshet.formats.record.GaugeRecord;
import org.freshet.formats.record.ReadOptions;
import org.freshet.ingest.FloodExtraction;
import org.freshet.marginalfit.MarginalRanking;
import org.freshet.messages.Json;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.flood.Variable;
import org.freshet.messages.model.JointModels;
import org.freshet.messages.partition.Partition;
import org.freshet.messages.partition.ResponsePartition;
import org.freshet.messages.risk.Assessment;
import org.freshet.messages.risk.OpenInterval;
import org.freshet.messages.settings.AnalysisSettings;
import org.freshet.messages.settings.GaugeSettings;
import org.freshet.partition.Method;
import org.freshet.partition.UncertaintyPartition;
import org.freshet.riskmetrics.design.RiskAssessment;
import org.freshet.statistics.Progress;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.margin.MarginFamily;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The service's partition of a fitted series, beside the assessment and the command. */
class GaugePartitionTest {
  @TempDir Path folder;

  @Test
  void syntheticAnnualPeaksHaveAPartitionOfOneVariable() throws IOException {
    double[] peaks = MarginFamily.GEV.of(820, 290, 0.12).sample(50, Seeds.generator(1));
    Variable peak =
        new Variable("peak", "m³/s", "synthetic", null, Arrays.stream(peaks).boxed().toList());
    FloodSeries series =
        FloodSeries.of(
            "river",
            AnalysisSettings.DEFAULTS,
            1,
            List.of(peak),
            List.of(),
            List.of(),
            List.of(),
            null);
    assertThat(checked(series).responses())
        .extracting(ResponsePartition::title)
        .containsExactly("100-year design, peak, failure in 50 years", "100-year peak");
  }

  @Test
  void anAridRiverHasAPartitionOfEachScenarioAndVariable() throws IOException {
    GaugeRecord verde =
        GaugeFiles.readOne(CliRun.realData("daily/verde.rdb"), ReadOptions.DEFAULTS);
    FloodSeries series = FloodExtraction.of("river", GaugeSettings.DEFAULTS, verde.readings());
    assertThat(checked(series).responses())
        .extracting(ResponsePartition::scenario)
        .containsExactly("or", "and", "kendall", "peak", "volume");
  }

  private Partition checked(FloodSeries series) throws IOException {
    JointModels models = JointInference.of(MarginalRanking.of(series), Progress.SILENT);
    Partition partition = UncertaintyPartition.of(models);
    assertThat(Json.read(Json.write(partition), Partition.class)).isEqualTo(partition);
    for (ResponsePartition response : partition.responses()) {
      assertSumsToOne(response.sources());
      assertSumsToOne(response.families().shares());
      for (Method method : Method.values()) {
        assertSumsToOne(method.in(response).shares());
      }
    }
    assertAgree(partition.responses().get(0), RiskAssessment.of(models));
    return partition;
  }

  private static void assertSumsToOne(Map<String, Double> shares) {
    assertThat(shares.values()).allMatch(share -> share >= 0);
    assertThat(shares.values().stream().reduce(0.0, Double::sum)).isCloseTo(1, within(1e-9));
  }

  /** The interval is the assessment's, and the command makes the same partition from that. */
  private void assertAgree(ResponsePartition first, Assessment assessment) throws IOException {
    assertThat(assessment.failureProbabilities())
        .filteredOn(f -> f.returnPeriod() == 100 && f.serviceYears() == 50)
        .filteredOn(f -> f.scenario().equals(first.scenario()))
        .extracting(f -> OpenInterval.of(f.probability()))
        .containsExactly(first.interval());
    Path file = Files.write(folder.resolve("assessment.json"), Json.write(assessment));
    JsonNode report =
        CliRun.of(
                new PartitionCommand(),
                file,
                "--scenario=" + first.scenario(),
                "--return-period=100",
                "--service-years=50",
                "--json")
            .json();
    assertThat(Json.read(report.at("/responses/0"), ResponsePartition.class)).isEqualTo(first);
  }
}
