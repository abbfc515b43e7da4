package org.freshet.e2e.benchmark;

import java.io.IOException;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.formats.EventTable;
import org.freshet.statistics.Progress;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.copula.fit.CopulaMethod;
import org.freshet.statistics.copula.fit.FamilyRanking;
import org.freshet.statistics.copula.fit.RankingPlan;

/** The ranking of copulas for 60 pairs. */
final class Copulas {
  private static final int BOOTSTRAPS = 1000;
  private static final double TEST_LIMIT = 1;

  /** MvCAT's 26 are all but these. */
  private static final List<CopulaFamily> FOR_VINES =
      List.of(CopulaFamily.BB6, CopulaFamily.BB7, CopulaFamily.BB8);

  private Copulas() {}

  static void measure(Consumer<Row> table) throws IOException, InterruptedException {
    String families =
        Stream.of(CopulaFamily.values())
            .filter(family -> !FOR_VINES.contains(family))
            .map(CopulaFamily::id)
            .collect(Collectors.joining(","));
    Cost cost =
        Cost.of(
            "copulas", Inputs.FLOODS, "--posterior", "--method=residual", "--families", families);
    table.accept(
        Row.atMost(
            "`copulas`: MvCAT's 26 with posteriors, by `residual`", 20, cost.wallSeconds(), "s"));
    table.accept(slowestTest(CopulaMethod.LIKELIHOOD));
    table.accept(slowestTest(CopulaMethod.RESIDUAL));
  }

  private static Row slowestTest(CopulaMethod method) {
    EventTable floods = EventTable.read(Inputs.FLOODS);
    Consumer<RankingPlan> rank =
        plan ->
            FamilyRanking.of(floods.column("peak"), floods.column("volume"), plan, Progress.SILENT);
    RankingPlan plan = RankingPlan.DEFAULTS.withMethod(method);
    rank.accept(plan.withBootstraps(BOOTSTRAPS / 10));
    Map<CopulaFamily, Double> seconds = new EnumMap<>(CopulaFamily.class);
    for (CopulaFamily family : CopulaFamily.values()) {
      RankingPlan test = plan.withFamilies(List.of(family)).withBootstraps(BOOTSTRAPS);
      seconds.put(family, Cpu.seconds(() -> rank.accept(test)));
    }
    double slowest = Collections.max(seconds.values());
    return Row.atMost(
            "a test of fit by `" + method.id() + "`, 1,000 bootstraps, warm: the slowest family",
            TEST_LIMIT,
            slowest,
            "s of CPU")
        .noting(
            Stream.of(CopulaFamily.values())
                .filter(
                    family ->
                        seconds.get(family) >= Math.min(slowest, TEST_LIMIT)
                            || family == CopulaFamily.GUMBEL)
                .map(family -> "`" + family.id() + "` " + Row.figure(seconds.get(family), ""))
                .collect(Collectors.joining(", ")));
  }
}
