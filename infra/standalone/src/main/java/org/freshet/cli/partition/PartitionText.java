package org.freshet.cli.partition;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.freshet.cli.TextTable;
import org.freshet.messages.partition.PartitionReport;
import org.freshet.messages.partition.ResponsePartition;
import org.freshet.messages.partition.ResponsePartition.Narrowing;
import org.freshet.messages.risk.OpenInterval;
import org.freshet.partition.Method;
import org.freshet.statistics.Figures;
import org.freshet.statistics.partition.shares.FamilyShares;
import org.freshet.statistics.partition.shares.Split;
import org.jspecify.annotations.Nullable;

/** A partition for a terminal. */
final class PartitionText {
  private PartitionText() {}

  static String of(PartitionReport report) {
    Method method = Method.named(report.method());
    return report.responses().stream()
        .map(response -> of(response, method))
        .collect(Collectors.joining("\n" + "-".repeat(100) + "\n"));
  }

  private static String of(ResponsePartition response, Method method) {
    List<String> sections = new ArrayList<>();
    sections.add(response.summary() + "\n");
    sections.add(
        "Sources of the variance, over all candidate models\n"
            + ShareTable.of("source", "share", response.sources()));
    sections.add(parameters(response));
    if (method == Method.ANOVA && response.anova() != null) {
      sections.addAll(FactorialText.of(response.anova(), response.levels()));
    }
    if (method == Method.SUBSAMPLING && response.subsampling() != null) {
      sections.addAll(FactorialText.of(response.subsampling()));
    }
    if (response.families() != null) {
      sections.add(families(response.families()));
    }
    if (!response.narrowing().isEmpty()) {
      sections.add(narrowing(response));
    }
    return String.join("\n", sections);
  }

  private static String parameters(ResponsePartition response) {
    Map<String, Map<String, Double>> shares = new LinkedHashMap<>();
    Map<String, Map<String, Double>> groups = new LinkedHashMap<>();
    for (Method method : Method.values()) {
      Split split = method.in(response);
      if (split != null) {
        shares.put(method.id(), split.shares());
        groups.put(method.id(), split.groups());
      }
    }
    String levels =
        response.levels().stream().map(Objects::toString).collect(Collectors.joining(", "));
    return "Shares of the best model's parameters\n"
        + (levels.isEmpty()
            ? ""
            : "  The factorial methods set each at the quantiles "
                + levels
                + " of its draws,\n  as if they were independent. Shapley effects respect their"
                + " correlation.\n")
        + ShareTable.of("factor", shares)
        + "\n"
        + ShareTable.of("group", groups);
  }

  private static String families(FamilyShares design) {
    TextTable table = new TextTable("factor", "share", "levels");
    design
        .shares()
        .forEach(
            (factor, share) ->
                table.add(
                    factor,
                    ShareTable.percent(share),
                    String.join(", ", design.families().getOrDefault(factor, List.of()))));
    return "Families as factors, each counted equally\n" + table;
  }

  private static String narrowing(ResponsePartition response) {
    TextTable table = new TextTable("more years", "lower", "upper", "narrower by");
    table.add(row(new Narrowing(0, response.interval(), null)));
    response.narrowing().forEach(narrowing -> table.add(row(narrowing)));
    return "The 90% interval after more years of record, if the new floods are like the old\n"
        + table;
  }

  private static List<String> row(Narrowing narrowing) {
    OpenInterval interval = narrowing.interval();
    Double reduction = narrowing.reduction();
    Double lower = interval.lower();
    Double upper = interval.upper();
    double width = lower == null || upper == null ? 0 : upper - lower;
    return List.of(
        Integer.toString(narrowing.moreYears()),
        bound(lower, width),
        bound(upper, width),
        reduction == null ? "" : Figures.fixed(100 * reduction, 0) + "%");
  }

  private static String bound(@Nullable Double value, double width) {
    return value == null ? OpenInterval.BEYOND_RANGE : Figures.significant(value, 3, width);
  }
}
