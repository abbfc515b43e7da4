package org.freshet.cli.basin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.freshet.cli.TextTable;
import org.freshet.simulation.trace.SimulationReport;
import org.freshet.simulation.trace.SimulationReport.GaugeCheck;
import org.freshet.simulation.trace.SimulationReport.PairCheck;
import org.freshet.simulation.trace.SimulationReport.Summary;
import org.freshet.statistics.Figures;

/** Simulated flows beside the record, as tables. */
final class SimulationText {
  private SimulationText() {}

  static String of(SimulationReport report, Path file) {
    StringBuilder text = new StringBuilder();
    text.append(
        "%s traces of %s days from %s (model %s) are in %s.\n"
            .formatted(report.traces(), report.days(), report.start(), report.model(), file));
    if (report.conditional()) {
      text.append("They all follow the flows of ")
          .append(report.start().minusDays(1))
          .append(", so they vary less than the record's years do,\n")
          .append("and their taus are lower. To judge the model itself, use --unconditional.\n");
    }
    text.append("\nDaily flows (m³/s), beside the record's on the same calendar days\n")
        .append(gauges(report.gauges()));
    if (!report.pairs().isEmpty()) {
      text.append("\nKendall's tau between gauges\n").append(pairs(report.pairs()));
    }
    Double error = report.largestTauError();
    return error == null
        ? text.toString()
        : text + "\nLargest difference in any tau: " + Figures.fixed(error, 3);
  }

  private static TextTable gauges(List<GaugeCheck> gauges) {
    List<String> header = new ArrayList<>(List.of("gauge", "", "mean", "sd", "skew"));
    for (String probability : gauges.get(0).observed().quantiles().keySet()) {
      header.add(Figures.percent(Double.parseDouble(probability)));
    }
    header.add("day-to-day tau");
    TextTable table = new TextTable(header);
    for (GaugeCheck gauge : gauges) {
      table.add(row(gauge.gauge(), "record", gauge.observed()));
      table.add(row("", "simulated", gauge.simulated()));
    }
    return table;
  }

  private static List<String> row(String gauge, String source, Summary flows) {
    List<String> row = new ArrayList<>(List.of(gauge, source));
    row.add(Figures.significant(flows.mean(), 3));
    row.add(Figures.significant(flows.sd(), 3));
    row.add(Figures.fixed(flows.skew(), 1));
    flows.quantiles().values().forEach(flow -> row.add(Figures.significant(flow, 3)));
    row.add(flows.lagTau() == null ? "-" : Figures.fixed(flows.lagTau(), 3));
    return row;
  }

  private static TextTable pairs(List<PairCheck> pairs) {
    TextTable table = new TextTable("pair", "record", "simulated");
    for (PairCheck pair : pairs) {
      table.add(
          String.join(", ", pair.pair()),
          Figures.fixed(pair.observed(), 3),
          Figures.fixed(pair.simulated(), 3));
    }
    return table;
  }
}
