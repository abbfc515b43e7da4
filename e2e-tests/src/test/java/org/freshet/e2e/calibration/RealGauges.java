package org.freshet.e2e.calibration;

import static org.freshet.statistics.Figures.fixed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.freshet.e2e.calibration.SplitHalves.Comparison;
import org.freshet.e2e.calibration.SplitHalves.Cut;
import org.freshet.formats.GaugeFiles;
import org.freshet.formats.record.GaugeRecord;
import org.freshet.formats.record.ReadOptions;
import org.freshet.ingest.FloodExtraction;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.model.Diagnostics;
import org.freshet.messages.model.JointModels;
import org.freshet.messages.settings.GaugeSettings;
import org.freshet.statistics.Interval;
import org.freshet.statistics.Quantiles;
import org.freshet.statistics.risk.PooledRisk;

/** The default assessment of real records, beside a GEV fitted by L-moments. */
record RealGauges(List<FloodSeries> gauges) {
  /** The annual floods of every gauge in the folder's files. */
  static RealGauges in(Path folder) throws IOException {
    List<FloodSeries> gauges = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        for (GaugeRecord record : GaugeFiles.read(file, ReadOptions.DEFAULTS)) {
          gauges.add(FloodExtraction.of(record.id(), GaugeSettings.DEFAULTS, record.readings()));
        }
      }
    }
    return new RealGauges(gauges);
  }

  MarkdownTable wholeRecords() {
    MarkdownTable table =
        new MarkdownTable(
            "Whole records, with 100-year peaks as multiples of the greatest observed",
            List.of(
                "gauge",
                "floods",
                "converged",
                "R-hat",
                "least ESS",
                "100-year peak",
                "by L-moments"));
    for (FloodSeries series : gauges) {
      JointModels models = Cores.fit(series);
      Diagnostics diagnostics = models.diagnostics();
      Interval peak =
          PooledRisk.of(models.toPooledDraws()).returnLevel(0, KnownRiver.RETURN_PERIOD);
      double plain =
          SplitHalves.byLMoments(series.variables().get(0))
              .inverseSurvival(1 / (KnownRiver.RETURN_PERIOD * series.eventsPerYear()));
      double greatest = Collections.max(series.variables().get(0).values());
      table.add(
          List.of(
              series.gauge(),
              String.valueOf(series.size()),
              diagnostics.converged() ? "yes" : "**no**",
              fixed(diagnostics.maxRhat(), 4),
              fixed(diagnostics.minEss(), 0),
              "%s (%s to %s)"
                  .formatted(
                      fixed(peak.estimate() / greatest, 2),
                      fixed(peak.lower() / greatest, 2),
                      fixed(peak.upper() / greatest, 2)),
              fixed(plain / greatest, 2)));
    }
    return table;
  }

  MarkdownTable halves(Cut cut) {
    MarkdownTable table =
        new MarkdownTable(
            "Halves of " + cut.label + ": Freshet / GEV by L-moments",
            List.of(
                "gauge",
                "halves converged",
                "variable",
                "floods scored",
                "impossible",
                "gain in log density",
                "10-year level passed",
                "quantile loss"));
    List<Comparison> all = new ArrayList<>();
    int converged = 0;
    for (FloodSeries series : gauges) {
      SplitHalves halves = SplitHalves.of(series, cut);
      addRows(table, series.gauge(), halves.converged() + " of 2", halves.comparisons());
      all.addAll(halves.comparisons());
      converged += halves.converged();
    }
    addRows(table, "**all**", converged + " of " + 2 * gauges.size(), all);
    return table;
  }

  private static void addRows(
      MarkdownTable table, String gauge, String converged, List<Comparison> comparisons) {
    for (String variable : KnownRiver.VARIABLES) {
      List<Comparison> own =
          comparisons.stream().filter(each -> each.variable().equals(variable)).toList();
      table.add(
          List.of(
              gauge,
              converged,
              variable,
              String.valueOf(own.size()),
              both(own, score -> score.impossible() ? 1 : 0, 0),
              gain(own),
              both(own, score -> score.exceeded() ? 1 : 0, 0),
              both(own, score -> score.loss() / own.size(), 3)));
    }
  }

  private static String both(
      List<Comparison> comparisons, ToDoubleFunction<Score> figure, int decimals) {
    return fixed(comparisons.stream().map(Comparison::freshet).mapToDouble(figure).sum(), decimals)
        + " / "
        + fixed(comparisons.stream().map(Comparison::gev).mapToDouble(figure).sum(), decimals);
  }

  /** The mean and the median, over the floods that neither fit called impossible. */
  private static String gain(List<Comparison> comparisons) {
    double[] gains =
        comparisons.stream()
            .filter(each -> !each.freshet().impossible() && !each.gev().impossible())
            .mapToDouble(each -> each.freshet().logDensity() - each.gev().logDensity())
            .toArray();
    return gains.length == 0
        ? "none"
        : fixed(Arrays.stream(gains).average().orElseThrow(), 2)
            + " ("
            + fixed(Quantiles.of(gains, 0.5)[0], 2)
            + ")";
  }
}
