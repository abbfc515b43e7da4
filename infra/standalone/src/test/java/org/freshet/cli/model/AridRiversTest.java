package org.freshet.cli.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.freshet.copulainference.JointInference;
import org.freshet.formats.GaugeFiles;
import org.freshet.formats.record.GaugeRecord;
import org.freshet.formats.record.ReadOptions;
import org.freshet.ingest.FloodExtraction;
import org.freshet.marginalfit.MarginalRanking;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.model.JointModels;
import org.freshet.messages.settings.GaugeSettings;
import org.freshet.statistics.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Short records with very heavy tails and strong dependence are the hardest to sample. */
class AridRiversTest {
  private static final Path DAILY =
      Path.of(System.getProperty("freshet.root"), "../shared/data/daily");

  @ParameterizedTest
  @ValueSource(strings = {"verde.rdb", "camels-09386900.txt"})
  void theDefaultFitConvergesAndSaysThatThePriorDecidesTheTail(String file) {
    assumeTrue(Files.isDirectory(DAILY), "the real gauge files are not here");
    GaugeRecord gauge = GaugeFiles.read(DAILY.resolve(file), ReadOptions.DEFAULTS).get(0);
    FloodSeries floods = FloodExtraction.of(gauge.id(), GaugeSettings.DEFAULTS, gauge.readings());

    JointModels models = JointInference.of(MarginalRanking.of(floods), Progress.SILENT);

    assertThat(models.diagnostics().converged()).isTrue();
    assertThat(models.warnings())
        .anyMatch(warning -> warning.startsWith("The prior rather than the data decides"));
  }
}
