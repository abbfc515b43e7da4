package org.freshet.marginalfit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.freshet.messages.Json;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.flood.Variable;
import org.freshet.messages.margin.MarginalFits;
import org.freshet.messages.margin.RankedMargin;
import org.freshet.messages.margin.ShortlistedMargin;
import org.freshet.messages.margin.VariableRanking;
import org.freshet.messages.settings.AnalysisSettings;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.margin.Margin;
import org.freshet.statistics.margin.MarginFamily;
import org.junit.jupiter.api.Test;

class MarginalRankingTest {
  private static final Margin PEAKS = MarginFamily.GEV.of(820, 290, 0.12);
  private static final Margin VOLUMES = MarginFamily.LOGNORMAL.of(5.1, 0.48);

  /** Evenly spread probabilities in an order without trend: multiples of the golden ratio. */
  private static double probability(int index) {
    return (index + 1) * 0.6180339887498949 % 1;
  }

  private static Variable variable(String name, int size, IntToDoubleFunction value) {
    return new Variable(
        name, "", name, null, IntStream.range(0, size).mapToDouble(value).boxed().toList());
  }

  private static Variable drawn(String name, int size, Margin margin) {
    return variable(name, size, i -> margin.quantile(probability(i)));
  }

  private static FloodSeries series(List<String> margins, Variable... variables) {
    AnalysisSettings settings =
        Json.read(Json.write(Map.of("margins", margins)), AnalysisSettings.class);
    return FloodSeries.of(
        "g", settings, 1, List.of(variables), List.of(), List.of(), List.of("earlier"), null);
  }

  private static MarginalFits rank(Variable... variables) {
    return MarginalRanking.of(series(List.of(), variables));
  }

  private static List<String> shortlist(MarginalFits fits, int variable) {
    return fits.rankings().get(variable).shortlist().stream()
        .map(ShortlistedMargin::family)
        .toList();
  }

  @Test
  void aSoundRecordGetsAFullRankingAndThreeTestedFamilies() {
    MarginalFits fits = rank(drawn("peak", 60, PEAKS), drawn("volume", 60, VOLUMES));
    VariableRanking volume = fits.rankings().get(1);
    assertThat(fits.warnings()).containsExactly("earlier");
    assertThat(volume.fits()).hasSize(13);
    assertThat(shortlist(fits, 1)).hasSize(3).startsWith("lognormal");
    assertThat(volume.fits().stream().filter(fit -> fit.andersonDarling().pValue() != null))
        .map(RankedMargin::family)
        .isEqualTo(shortlist(fits, 1));
    assertThat(volume.observed()).hasSize(60).isSorted();
    assertThat(Json.read(Json.write(fits), MarginalFits.class)).isEqualTo(fits);
    assertThat(MarginalRanking.of(fits.series())).isEqualTo(fits);
  }

  @Test
  void theFamiliesWithAFreeTailAreShortlistedThoughRigidOnesRankAbove() {
    MarginalFits fits = rank(drawn("peak", 40, MarginFamily.GUMBEL.of(800, 200)));
    assertThat(fits.rankings().get(0).fits().subList(0, 2))
        .map(RankedMargin::family)
        .doesNotContain("gev", "log-pearson3");
    assertThat(shortlist(fits, 0)).hasSize(3).contains("gev", "log-pearson3");
  }

  @Test
  void theNormalDistributionMayRankFirstButIsNeverShortlisted() {
    MarginalFits fits = rank(drawn("surge", 100, MarginFamily.NORMAL.of(0, 1)));
    assertThat(fits.rankings().get(0).fits().get(0).family()).isEqualTo("normal");
    assertThat(shortlist(fits, 0)).hasSize(3).isSubsetOf("gev", "pearson3", "weibull", "gumbel");
    assertThat(fits.rankings().get(0).unfitted()).hasSize(6);
  }

  @Test
  void overAThresholdThePeaksFamiliesBeginThere() {
    Variable peaks = drawn("peak", 90, MarginFamily.GPD.of(350, 80, 0.2));
    MarginalFits fits =
        rank(new Variable("peak", "", "", 350.0, peaks.values()), drawn("volume", 90, PEAKS));
    assertThat(shortlist(fits, 0)).containsExactlyInAnyOrder("gpd", "weibull");
    for (ShortlistedMargin entry : fits.rankings().get(0).shortlist()) {
      assertThat(entry.fixedLocation()).isEqualTo(350);
      assertThat(entry.toMargin().quantile(0)).isEqualTo(350);
    }
    assertThat(shortlist(fits, 1)).hasSize(3).doesNotContain("gpd");
  }

  @Test
  void theSettingFixesEachVariableOrAll() {
    Variable[] variables = {drawn("peak", 40, PEAKS), drawn("volume", 40, VOLUMES)};
    MarginalFits each = MarginalRanking.of(series(List.of("gev", "normal"), variables));
    MarginalFits all = MarginalRanking.of(series(List.of("gumbel"), variables));
    assertThat(shortlist(each, 0)).containsExactly("gev");
    assertThat(shortlist(each, 1)).containsExactly("normal");
    assertThat(each.warnings()).anyMatch(text -> text.contains("normal distribution of volume"));
    assertThat(shortlist(all, 0)).isEqualTo(shortlist(all, 1)).containsExactly("gumbel");
  }

  @Test
  void aChosenFamilyThatCannotFitIsRefusedWithItsReason() {
    FloodSeries series = series(List.of("gamma"), variable("surge", 20, i -> i - 2));
    assertThatThrownBy(() -> MarginalRanking.of(series))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("gamma cannot be fitted to surge: it needs values above zero");
  }

  @Test
  void aChosenFamilyThatRunsAwayStillGivesAChainItsStart() {
    Variable peaks = drawn("peak", 40, MarginFamily.PEARSON3.of(100, 50, 3.5));
    MarginalFits fits = MarginalRanking.of(series(List.of("pearson3"), peaks));
    assertThat(fits.warnings()).anyMatch(text -> text.contains("no regular maximum"));
    assertThat(fits.rankings().get(0).shortlist().get(0).toMargin().logLikelihood(peaks.sample()))
        .isFinite();
  }

  @Test
  void recordsThatCannotBeAssessedGetAPlainReason() {
    assertThatThrownBy(() -> rank(drawn("peak", 9, PEAKS)))
        .isInstanceOf(BadInputException.class)
        .hasMessage("an assessment needs 10 events or more, but the record has 9");
    assertThatThrownBy(() -> rank(drawn("peak", 12, PEAKS), variable("volume", 12, i -> 0)))
        .hasMessageStartingWith("volume is constant (0 in all 12 events)");
    assertThatThrownBy(() -> rank(variable("duration", 12, i -> i % 2)))
        .hasMessageContaining("only 2 different values");
    assertThatThrownBy(() -> rank(variable("peak", 12, i -> i * 1e300)))
        .hasMessageContaining("too large");
  }

  @Test
  void aShortRecordIsWarnedOf() {
    assertThat(rank(drawn("peak", 29, PEAKS)).warnings().get(1)).contains("only 29 events");
    assertThat(rank(drawn("peak", 30, PEAKS)).warnings()).hasSize(1);
  }

  @Test
  void aStepDownIsWarnedOfWithItsPlace() {
    Variable dammed = variable("peak", 60, i -> PEAKS.quantile(probability(i)) / (i < 25 ? 1 : 9));
    assertThat(rank(dammed).warnings().get(1))
        .contains("peak shows a falling trend (Mann-Kendall", "downwards after event 25 (Pettitt");
  }

  @Test
  void twoKindsOfFloodRejectEveryFamily() {
    Variable mixed = variable("peak", 60, i -> PEAKS.quantile(probability(i)) + i % 2 * 9000);
    assertThat(rank(mixed).warnings()).anyMatch(text -> text.contains("rejects, at 5%, every"));
  }

  @Test
  void manyTiesAreWarnedOf() {
    Variable days = variable("duration", 60, i -> Math.rint(PEAKS.quantile(probability(i)) / 300));
    assertThat(rank(days).warnings()).anyMatch(text -> text.contains("duration are tied"));
  }

  @Test
  void twoThousandEventsMakeASmallMessageThatStillShowsTheLargest() {
    Variable peaks = drawn("peak", 2000, PEAKS);
    MarginalFits fits = rank(peaks, drawn("volume", 2000, VOLUMES), drawn("days", 2000, VOLUMES));
    double[] sorted = Arrays.stream(peaks.sample()).sorted().toArray();
    assertThat(Json.write(fits.rankings()).length).isLessThan(120_000);
    assertThat(fits.rankings().get(0).observed())
        .doesNotHaveDuplicates()
        .startsWith(sorted[0])
        .endsWith(sorted[1997], sorted[1998], sorted[1999]);
  }
}
