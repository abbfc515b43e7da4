package org.freshet.copulainference;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.freshet.statistics.copula.CopulaFamily.CLAYTON;
import static org.freshet.statistics.copula.CopulaFamily.FRANK;
import static org.freshet.statistics.copula.CopulaFamily.GUMBEL;
import static org.freshet.statistics.copula.CopulaFamily.INDEPENDENCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.freshet.messages.Json;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.flood.Variable;
import org.freshet.messages.margin.MarginalFits;
import org.freshet.messages.margin.ShortlistedMargin;
import org.freshet.messages.margin.VariableRanking;
import org.freshet.messages.model.Candidate;
import org.freshet.messages.model.JointModels;
import org.freshet.messages.settings.AnalysisSettings;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Progress;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.copula.Copula;
import org.freshet.statistics.joint.Dependence;
import org.freshet.statistics.joint.ModelDraws;
import org.freshet.statistics.joint.fit.Workers;
import org.freshet.statistics.margin.MarginFamily;
import org.freshet.statistics.vine.Vine;
import org.freshet.statistics.vine.VineEdge;
import org.junit.jupiter.api.Test;

class JointInferenceTest {
  private static final List<String> NAMES = List.of("peak", "volume", "duration");
  private static final List<String> ONE = List.of("lognormal");
  private static final List<String> THREE = List.of("lognormal", "gumbel", "log-logistic");
  private static final Dependence FLOODS = new Dependence.Pair(GUMBEL.of(2.4));

  @Test
  void theDefaultFitWeighsTwentySevenCandidates() {
    JointModels models = fit(fits(FLOODS, 30, THREE, "{}"));

    assertThat(models.candidates()).hasSize(27);
    assertThat(models.candidates().stream().map(Candidate::dic)).isSorted();
    assertThat(models.candidates().stream().mapToDouble(Candidate::weight).sum())
        .isCloseTo(1, within(1e-12));
    assertThat(models.model().toDraws().size()).isEqualTo(1000);
    assertThat(models.toPooledDraws().stream().mapToInt(ModelDraws::size).sum()).isEqualTo(1000);
    assertThat(models.diagnostics().converged()).isTrue();
    assertThat(models.copulas().fits()).hasSizeGreaterThan(20);
    assertThat(models.warnings()).startsWith("from upstream");
    assertThat(Json.read(Json.write(models), JointModels.class)).isEqualTo(models);
  }

  @Test
  void theResultDoesNotDependOnTheThreads() {
    MarginalFits fits = fits(FLOODS, 30, ONE, "{}");

    assertThat(JointInference.of(fits, new Workers(3, Progress.SILENT))).isEqualTo(fit(fits));
  }

  @Test
  void aCopulaWithUpperTailDependenceIsKeptEvenWhenItFitsWorst() {
    JointModels models = fit(fits(new Dependence.Pair(CLAYTON.of(3)), 80, ONE, "{}"));

    assertThat(models.candidates())
        .anyMatch(each -> each.copula().equals("gumbel") && each.rotation() == 0);
  }

  @Test
  void negativeDependenceIsModelledAndMentioned() {
    JointModels models = fit(fits(new Dependence.Pair(FRANK.of(-6)), 60, ONE, "{}"));

    assertThat(bestCopula(models).kendallTau()).isCloseTo(-0.51, within(0.15));
    assertThat(models.diagnostics().converged()).isTrue();
    assertThat(models.warnings()).anyMatch(warning -> warning.contains("is negative"));
  }

  @Test
  void aFixedCopulaIsTurnedToSuitNegativeDependenceUnlessTheUserForbidsIt() {
    Dependence negative = new Dependence.Pair(FRANK.of(-6));

    JointModels turned = fit(fits(negative, 60, ONE, "{'copula': 'gumbel'}"));
    JointModels forced = fit(fits(negative, 60, ONE, "{'copula': 'gumbel', 'rotation': 0}"));

    assertThat(turned.candidates()).singleElement().extracting(Candidate::rotation).isIn(90, 270);
    assertThat(turned.warnings()).anyMatch(warning -> warning.contains("was rotated"));
    assertThat(forced.warnings()).anyMatch(warning -> warning.contains("fits much worse"));
  }

  @Test
  void independentVariablesGetAModelWithLittleDependence() {
    JointModels models = fit(fits(new Dependence.Pair(INDEPENDENCE.of()), 60, ONE, "{}"));

    assertThat(bestCopula(models).kendallTau()).isCloseTo(0, within(0.2));
    assertThat(models.diagnostics().converged()).isTrue();
    assertThat(models.warnings()).anyMatch(warning -> warning.contains("no clear dependence"));
  }

  @Test
  void oneVariableGetsTheMarginsOfItsShortlistAlone() {
    JointModels models = fit(fits(new Dependence.None(), 40, THREE, "{}"));

    assertThat(models.candidates()).hasSize(3).allMatch(each -> each.copula().equals("none"));
    assertThat(models.candidates())
        .flatMap(Candidate::margins)
        .containsExactlyInAnyOrderElementsOf(THREE);
    assertThat(models.model().toModel().variables()).containsExactly("peak");
    assertThat(models.copulas()).isNull();
  }

  @Test
  void threeVariablesAreJoinedByAVineThatSurvivesJson() {
    Vine vine =
        Vine.of(
            NAMES,
            List.of(
                new VineEdge("peak", "volume", List.of(), GUMBEL.continuous(0, 2.5)),
                new VineEdge("volume", "duration", List.of(), FRANK.continuous(0, 6)),
                new VineEdge("peak", "duration", List.of("volume"), INDEPENDENCE.continuous(0))));

    JointModels models = fit(fits(new Dependence.Tree(vine), 60, ONE, "{}"));

    ModelDraws read = Json.read(Json.write(models), JointModels.class).model().toDraws();
    assertThat(models.diagnostics().converged()).isTrue();
    assertThat(read.drawnParameters()).contains("duration.sdlog", "copula.2");
    assertThat(read.estimate().dependence().copulas().subList(0, 2))
        .allSatisfy(copula -> assertThat(copula.kendallTau()).isCloseTo(0.55, within(0.2)));
  }

  @Test
  void aNamedCopulaKeepsItsTailOnEveryEdgeAndAVineIsLabelledWithItsRotations() {
    Dependence lowerTails =
        new Dependence.Tree(
            Vine.of(
                NAMES,
                List.of(
                    new VineEdge("peak", "volume", List.of(), GUMBEL.continuous(180, 3)),
                    new VineEdge("volume", "duration", List.of(), GUMBEL.continuous(180, 3)))));

    JointModels models = fit(fits(lowerTails, 60, ONE, "{'copula': 'gumbel', 'steps': 200}"));

    assertThat(lowerTails.label()).startsWith("vine(gumbel 180°, gumbel 180°");
    assertThat(models.candidates().get(0).copula()).startsWith("vine(gumbel, gumbel, ");
  }

  @Test
  void aPriorOnTheShapeMeansTheGev() {
    String prior = "{'priors': {'peak.shape': {'mean': 0.3, 'sd': 0.01}}}";

    JointModels models = fit(fits(new Dependence.None(), 40, THREE, prior));

    assertThat(models.candidates())
        .singleElement()
        .extracting(Candidate::margins)
        .isEqualTo(List.of("gev"));
    assertThat(models.model().toModel().parameters()[2]).isCloseTo(0.3, within(0.01));
    assertThat(models.warnings()).anyMatch(warning -> warning.contains("to be that of a gev"));
  }

  @Test
  void aPriorThatCouldMeanSeveralThingsIsRefused() {
    for (String name : List.of("copula.1", "peak.skew", "pek.shape")) {
      MarginalFits fits =
          fits(FLOODS, 30, ONE, "{'priors': {'" + name + "': {'mean': 0.5, 'sd': 1}}}");

      assertThatThrownBy(() -> fit(fits))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("prior");
    }
  }

  @Test
  void aCopulaThatDragsAMarginAwayFromItsOwnFitIsMentioned() {
    // A copula held far stronger than the record's can only be met by stretching both margins.
    String forced = "{'copula': 'gumbel', 'priors': {'copula.1': {'mean': 6, 'sd': 0.01}}}";
    assertThat(fit(fits(FLOODS, 60, ONE, forced)).warnings())
        .anyMatch(warning -> warning.startsWith("The joint fit raises the 100-year peak"));
    assertThat(fit(fits(FLOODS, 60, ONE, "{'copula': 'gumbel'}")).warnings())
        .containsExactly("from upstream");
  }

  @Test
  void aReturnPeriodThatCannotExistIsRefusedWithoutAFit() {
    assertThatThrownBy(() -> fit(fits(FLOODS, 30, ONE, "{'returnPeriods': [1, 100]}")))
        .hasMessageStartingWith("returnPeriods: 1 is too short");
  }

  @Test
  void bootstrapDrawsTakeThePosteriorsPlace() {
    String settings = "{'inference': 'bootstrap', 'resamples': 1500, 'copula': 'gumbel'}";

    JointModels models = fit(fits(FLOODS, 30, THREE, settings));

    assertThat(models.pooled()).containsExactly(models.model());
    assertThat(models.model().toDraws().size()).isEqualTo(1000);
    assertThat(models.candidates())
        .containsExactly(new Candidate(List.of("lognormal", "lognormal"), "gumbel", 0, null, 1));
    assertThat(models.diagnostics().bootstrap().count()).isEqualTo(1500);
  }

  private static JointModels fit(MarginalFits fits) {
    return JointInference.of(fits, Workers.ONE);
  }

  private static Copula bestCopula(JointModels models) {
    return models.model().toModel().dependence().copulas().get(0);
  }

  /** Synthetic events with lognormal margins, each variable with the same shortlist. */
  private static MarginalFits fits(
      Dependence dependence, int size, List<String> families, String settings) {
    List<ShortlistedMargin> shortlist =
        families.stream().map(family -> new ShortlistedMargin(family, Map.of(), null)).toList();
    List<Variable> variables = new ArrayList<>();
    List<VariableRanking> rankings = new ArrayList<>();
    for (double[] uniforms : dependence.sample(size, Seeds.generator(1))) {
      String name = NAMES.get(variables.size());
      List<Double> values =
          Arrays.stream(uniforms).map(MarginFamily.LOGNORMAL.of(5, 0.5)::quantile).boxed().toList();
      variables.add(new Variable(name, "", "", null, values));
      rankings.add(
          new VariableRanking(name, List.of(), List.of(), shortlist, List.of(), List.of()));
    }
    AnalysisSettings analysis =
        Json.read(settings.replace('\'', '"').getBytes(UTF_8), AnalysisSettings.class);
    FloodSeries series =
        FloodSeries.of("g", analysis, 1, variables, List.of(), List.of(), List.of(), null);
    return new MarginalFits(
        Json.SCHEMA, "g", series.fingerprint(), series, rankings, List.of("from upstream"));
  }
}
