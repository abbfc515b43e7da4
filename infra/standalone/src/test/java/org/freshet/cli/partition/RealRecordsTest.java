package org.freshet.cli.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.freshet.cli.CliRun;
import org.freshet.copulainference.JointInference;
import org.freshet.formats.GaugeFiles;
import org.freshet.formats.GaugeRecord;
import org.freshet.formats.ReadOptions;
import org.freshet.ingest.FloodExtraction;
import org.freshet.marginalfit.MarginalRanking;
import org.freshet.messages.Json;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.model.JointModels;
import org.freshet.messages.partition.Partition;
import org.freshet.messages.partition.ResponsePartition;
import org.freshet.messages.settings.GaugeSettings;
import org.freshet.partition.Method;
import org.freshet.partition.UncertaintyPartition;
import org.freshet.riskmetrics.design.RiskAssessment;
import org.freshet.statistics.Interval;
import org.freshet.statistics.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealRecordsTest {

  private static void assertSumsToOne(Map<String, Double> shares) {
    assertThat(shares.values()).allMatch(share -> share >= 0);
    assertThat(shares.values().stream().reduce(0.0, Double::sum)).isCloseTo(1, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"verde.rdb", "camels-09386900.txt"})
  void anAridRiversSharesSumToOneAndItsIntervalIsTheAssessments(String file) {
    GaugeRecord record = GaugeFiles.readOne(CliRun.realData("daily/" + file), ReadOptions.DEFAULTS);
    FloodSeries series = FloodExtraction.of("river", GaugeSettings.DEFAULTS, record.readings());
    JointModels models = JointInference.of(MarginalRanking.of(series), Progress.SILENT);
    Partition partition = UncertaintyPartition.of(models);

    assertThat(Json.read(Json.write(partition), Partition.class)).isEqualTo(partition);
    assertThat(partition.responses())
        .extracting(ResponsePartition::scenario)
        .containsExactly("or", "and", "kendall", "peak", "volume");
    for (ResponsePartition response : partition.responses()) {
      assertSumsToOne(response.sources());
      for (Method method : Method.values()) {
        assertSumsToOne(method.in(response).shares());
      }
    }
    Interval assessed =
        RiskAssessment.of(models).failureProbabilities().stream()
            .filter(
                f -> f.scenario().equals("or") && f.returnPeriod() == 100 && f.serviceYears() == 50)
            .findFirst()
            .orElseThrow()
            .probability();
    assertThat(partition.responses().get(0).interval().upper()).isEqualTo(assessed.upper());
  }
}
