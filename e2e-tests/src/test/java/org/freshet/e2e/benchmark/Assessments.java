package org.freshet.e2e.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.freshet.copulainference.JointInference;
import org.freshet.formats.GaugeFiles;
import org.freshet.formats.record.ReadOptions;
import org.freshet.ingest.FloodExtraction;
import org.freshet.marginalfit.MarginalRanking;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.model.JointModels;
import org.freshet.messages.settings.GaugeSettings;
import org.freshet.partition.UncertaintyPartition;
import org.freshet.riskmetrics.design.RiskAssessment;
import org.freshet.statistics.Progress;

/** The default work on a gauge's floods, through the services' cores. */
final class Assessments {
  private static final double ASSESSMENT_LIMIT = 2;
  private static final double PARTITION_LIMIT = 0.5;

  /** The compiler is still at work through the first ten or so. */
  private static final int WARM_UPS = 20;

  private Assessments() {}

  static JointModels assess(FloodSeries series) {
    JointModels models = JointInference.of(MarginalRanking.of(series), Progress.SILENT);
    RiskAssessment.of(models);
    return models;
  }

  static void ofSixtyFloods(Consumer<Row> table) {
    List<JointModels> models = new ArrayList<>();
    double seconds =
        Cpu.warm(
            WARM_UPS,
            5,
            seed -> models.add(assess(Inputs.series(Inputs.FLOODS, seed, "peak", "volume"))));
    table.accept(
        Row.atMost(
            "the default assessment of 60 floods, warm", ASSESSMENT_LIMIT, seconds, "s of CPU"));
    seconds = Cpu.warm(5, 5, run -> UncertaintyPartition.of(models.get(run)));
    table.accept(Row.atMost("its default partitions, warm", PARTITION_LIMIT, seconds, "s of CPU"));
  }

  static void ofRealRecords(Consumer<Row> table) throws IOException {
    String work = "assessment and partitions of each real daily record, warm";
    Path folder = Inputs.SHARED.resolve("data/daily");
    if (!Files.isDirectory(folder)) {
      table.accept(Row.skipped(work, "there is no ../shared/data/daily"));
      return;
    }
    List<FloodSeries> records;
    try (Stream<Path> files = Files.list(folder)) {
      records =
          files
              .sorted()
              .flatMap(file -> GaugeFiles.read(file, ReadOptions.DEFAULTS).stream())
              .map(
                  gauge -> FloodExtraction.of(gauge.id(), GaugeSettings.DEFAULTS, gauge.readings()))
              .toList();
    }
    records.forEach(series -> UncertaintyPartition.of(assess(series)));
    DoubleSummaryStatistics seconds =
        records.stream()
            .mapToDouble(series -> Cpu.seconds(() -> UncertaintyPartition.of(assess(series))))
            .summaryStatistics();
    table.accept(
        Row.plain(work + ": the mean of " + records.size(), seconds.getAverage(), "s of CPU")
            .noting(Row.figure(seconds.getMin(), "to") + " " + Row.figure(seconds.getMax(), "s")));
  }

  static void ofThreeVariables(Consumer<Row> table) {
    String work = "the assessment of peak, volume and duration of the 77 Madawaska floods";
    Path file = Inputs.SHARED.resolve("data/tables/madawaska-floods.csv");
    if (!Files.exists(file)) {
      table.accept(Row.skipped(work, "there is no ../shared/data/tables"));
      return;
    }
    List<JointModels> models = new ArrayList<>();
    double seconds = Cpu.seconds(() -> models.add(assess(Inputs.series(file, 0, "Q", "V", "D"))));
    table.accept(Row.plain(work, seconds, "s of CPU"));
    seconds = Cpu.warm(1, 3, run -> UncertaintyPartition.of(models.get(0)));
    table.accept(Row.atMost("its default partitions, warm", PARTITION_LIMIT, seconds, "s of CPU"));
  }
}
