package org.freshet.cli.partition;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.freshet.cli.TextTable;
import org.freshet.statistics.Figures;
import org.freshet.statistics.partition.shares.Anova;
import org.freshet.statistics.partition.shares.Subsampling;
import org.jspecify.annotations.Nullable;

/** The detailed sections of the two factorial methods. */
final class FactorialText {
  private FactorialText() {}

  static List<String> of(Anova anova, List<Double> levels) {
    TextTable table =
        new TextTable("source", "sum of squares", "df", "mean square", "F", "p", "share");
    for (Anova.Term term : anova.table()) {
      Double p = term.p();
      table.add(
          term.source(),
          figure(term.sumOfSquares()),
          Integer.toString(term.degreesOfFreedom()),
          figure(term.meanSquare()),
          figure(term.f()),
          p != null && p < 1e-4 ? "<0.0001" : figure(p),
          ShareTable.percent(term.share()));
    }
    List<String> header = new ArrayList<>(List.of("factor"));
    levels.forEach(level -> header.add("at " + level));
    TextTable effects = new TextTable(header);
    for (Anova.MainEffect effect : anova.mainEffects()) {
      List<String> row = new ArrayList<>(List.of(effect.factor()));
      effect.means().forEach(mean -> row.add(figure(mean)));
      effects.add(row);
    }
    return List.of(
        "Analysis of variance, with all higher orders as the error\n" + table,
        "Main effects: the mean response at each level\n" + effects);
  }

  static List<String> of(Subsampling result) {
    return List.of(
        spread(result),
        "Correlations between the shares\n" + correlations(result.correlations()),
        "Shares when only the column's factor is subsampled\n"
            + ShareTable.of("factor", result.singleFactor()));
  }

  private static String spread(Subsampling result) {
    TextTable table =
        new TextTable("factor", "mean", "sd", "least", "5%", "median", "95%", "greatest");
    result
        .spread()
        .forEach(
            (factor, s) -> {
              List<String> row = new ArrayList<>(List.of(factor));
              double mean = result.shares().getOrDefault(factor, 0.0);
              DoubleStream.of(
                      mean, s.sd(), s.least(), s.lower(), s.median(), s.upper(), s.greatest())
                  .forEachOrdered(share -> row.add(ShareTable.percent(share)));
              table.add(row);
            });
    String designs = String.format(Locale.ROOT, "%,d two-level designs\n", result.designs());
    return "Shares over " + (result.sampled() ? "a sample of the " : "all ") + designs + table;
  }

  private static TextTable correlations(Map<String, Map<String, Double>> correlations) {
    List<String> header = new ArrayList<>(List.of("factor"));
    header.addAll(correlations.keySet());
    TextTable table = new TextTable(header);
    correlations.forEach(
        (factor, others) -> {
          List<String> row = new ArrayList<>(List.of(factor));
          others.values().forEach(r -> row.add(Figures.fixed(r, 2)));
          table.add(row);
        });
    return table;
  }

  private static String figure(@Nullable Double value) {
    return value == null ? "" : Figures.significant(value, 4);
  }
}
