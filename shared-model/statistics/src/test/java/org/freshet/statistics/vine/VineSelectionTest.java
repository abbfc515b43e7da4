package org.freshet.statistics.vine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.freshet.statistics.vine.Vines.edge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.ReferenceTable;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.dependence.KendallTau;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VineSelectionTest {
  private static final VineSelection QUICK =
      VineSelection.defaults().withFamilies(List.of(CopulaFamily.FRANK));
  private static final ReferenceTable TEN =
      new ReferenceTable(ReferenceTable.read("vine-10.csv").rows().subList(0, 60));

  private static List<String> names(ReferenceTable table) {
    return table.rows().get(0).header();
  }

  private static double[][] columns(ReferenceTable table) {
    return names(table).stream().map(table::column).toArray(double[][]::new);
  }

  @ParameterizedTest
  @CsvSource({"vine-5.csv,1810.93,15", "vine-10.csv,8619.87,45"})
  void theAicIsWithinTenOfVinecopulibs(String file, double logLikelihood, int parameters) {
    ReferenceTable table = ReferenceTable.read(file);
    VineFit fit = VineSelection.defaults().fit(names(table), columns(table));
    assertThat(fit.aic()).isLessThan(2 * parameters - 2 * logLikelihood + 10);
    assertThat(fit.vine().logLikelihood(columns(table)))
        .isCloseTo(fit.logLikelihood(), within(1e-6));
  }

  @Test
  void aSampleGivesBackTheVineThatDrewIt() {
    // The second tree weakens the tau of a and c, so the first tree is the heaviest one.
    Vine drawn =
        Vine.of(
            List.of("a", "b", "c"),
            List.of(
                edge("b,a", "gumbel", 0, 3),
                edge("b,c", "clayton", 90, 1.5),
                edge("c,a|b", "joe", 180, 1.8)));
    double[][] sample = Vines.sample(drawn, 1500, 5);
    VineFit fit =
        VineSelection.defaults().withCriterion(Criterion.BIC).fit(drawn.variables(), sample);
    assertThat(fit.logLikelihood()).isCloseTo(drawn.logLikelihood(sample), within(6.0));
    assertThat(fit.vine().parameters()).hasSize(3);
  }

  @Test
  void theFirstTreeOfACanonicalVineIsAStarAndOfADrawableVineAPath() {
    assertThat(degrees(VineStructure.CANONICAL)).contains(9);
    assertThat(degrees(VineStructure.DRAWABLE)).containsOnly(1, 2);
  }

  private static List<Integer> degrees(VineStructure structure) {
    List<String> ends =
        QUICK.withStructure(structure).fit(names(TEN), columns(TEN)).vine().edges().stream()
            .filter(edge -> edge.tree() == 1)
            .flatMap(edge -> Stream.of(edge.first(), edge.second()))
            .toList();
    return names(TEN).stream().map(name -> Collections.frequency(ends, name)).toList();
  }

  @Test
  void theBestStructureHasTheLeastAicOfTheThree() {
    List<Double> aics = new ArrayList<>();
    for (VineStructure structure : VineStructure.values()) {
      aics.add(QUICK.withStructure(structure).fit(names(TEN), columns(TEN)).aic());
    }
    assertThat(aics.get(3)).isEqualTo(Collections.min(aics.subList(0, 3)));
  }

  @Property(seed = "11", tries = 40)
  void anyVariablesCanBeMadeTheKnownOnes(
      @ForAll VineStructure structure,
      @ForAll @Size(max = 9) Set<@IntRange(max = 9) Integer> chosen,
      @ForAll @IntRange(min = 1, max = 9) int trees) {
    List<String> known = chosen.stream().map(names(TEN)::get).toList();
    Vine vine =
        QUICK
            .withStructure(structure)
            .truncatedAfter(trees)
            .fit(names(TEN), columns(TEN), known)
            .vine();
    if (structure == VineStructure.REGULAR || structure == VineStructure.DRAWABLE) {
      List<String> others = names(TEN).stream().filter(name -> !known.contains(name)).toList();
      assertThat(others).contains(names(TEN).get(vine.sampler(others).variableAt(0)));
    }
    VineSampler sampler = vine.sampler(known);
    assertThat(vine.edges()).hasSize(trees * (19 - trees) / 2);
    for (int position = 0; position < known.size(); position++) {
      assertThat(chosen).contains(sampler.variableAt(position));
    }
  }

  @Test
  void aVineThatKeepsTauHasTheSamplesInItsFirstTree() {
    Vine vine =
        VineSelection.defaults()
            .keepingTau()
            .truncatedAfter(1)
            .fit(names(TEN), columns(TEN))
            .vine();
    assertThat(vine.edges())
        .allSatisfy(
            edge ->
                assertThat(edge.copula().kendallTau())
                    .isCloseTo(
                        KendallTau.of(TEN.column(edge.first()), TEN.column(edge.second())),
                        within(1e-4)));
  }

  @Test
  void theTestOfIndependenceLeavesUnrelatedColumnsUnfitted() {
    List<String> names = List.of("a", "b");
    double[][] unrelated = Vines.sample(Vine.of(names, List.of()), 200, 7);
    assertThat(QUICK.fit(names, unrelated).vine().parameters()).hasSize(1);
    assertThat(QUICK.withIndependenceTest(0.01).fit(names, unrelated).vine().parameters())
        .isEmpty();
  }

  @Test
  void columnsThatAllowNoVineAreRefusedByName() {
    double[] good = columns(TEN)[0];
    double[] outside = good.clone();
    outside[4] = 1;
    assertRefused(good, good, "a and b rank every row alike");
    assertRefused(good, new double[good.length], "b is the same in every row");
    assertRefused(good, outside, "b is 1.0 in row 5");
    assertRefused(new double[] {0.1, 0.2}, new double[] {0.3, 0.1}, "10 rows or more");
  }

  private static void assertRefused(double[] a, double[] b, String cause) {
    assertThatThrownBy(() -> QUICK.fit(List.of("a", "b"), new double[][] {a, b}))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
