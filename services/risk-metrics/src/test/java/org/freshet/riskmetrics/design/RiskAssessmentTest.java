package org.freshet.riskmetrics.design;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.freshet.messages.Json;
import org.freshet.messages.flood.Flood;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.flood.Variable;
import org.freshet.messages.model.Diagnostics;
import org.freshet.messages.model.JointModels;
import org.freshet.messages.model.ModelDocument;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.risk.Assessment;
import org.freshet.messages.risk.DesignEvent;
import org.freshet.messages.risk.FailureProbability;
import org.freshet.messages.risk.IsolineDocument;
import org.freshet.messages.risk.OpenInterval;
import org.freshet.messages.risk.ReturnLevel;
import org.freshet.messages.risk.RiskModel;
import org.freshet.messages.settings.AnalysisSettings;
import org.freshet.messages.settings.FloodSettings;
import org.freshet.messages.settings.ModelSettings;
import org.freshet.messages.settings.RiskSettings;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.copula.ContinuousCopula;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.joint.Dependence;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.joint.ModelDraws;
import org.freshet.statistics.margin.Margin;
import org.freshet.statistics.margin.MarginFamily;
import org.freshet.statistics.vine.Vine;
import org.freshet.statistics.vine.VineEdge;
import org.junit.jupiter.api.Test;

class RiskAssessmentTest {
  private static final Margin PEAK = MarginFamily.GEV.of(820, 290, 0.12);
  private static final JointModel PAIR =
      JointModel.of(
          1,
          List.of("peak", "volume"),
          List.of(PEAK, MarginFamily.LOGNORMAL.of(5.1, 0.48)),
          new Dependence.Pair(CopulaFamily.GUMBEL.of(2.4)));
  private static final Assessment ASSESSMENT =
      RiskAssessment.of(models(PAIR, 1000, RiskSettings.DEFAULTS));

  /** Sixty events, and draws within 5% of each parameter. */
  private static JointModels models(JointModel model, int size, RiskSettings settings) {
    UniformRandomProvider random = Seeds.generator(1);
    List<double[]> columns = model.parameterNames().stream().map(name -> new double[size]).toList();
    for (int j = 0; j < columns.size(); j++) {
      for (int i = 0; i < size; i++) {
        columns.get(j)[i] = model.parameters()[j] * random.nextDouble(0.95, 1.05);
      }
    }
    ModelDocument document =
        ModelDocument.of(ModelDraws.of(model, model.parameterNames(), columns));
    List<Variable> variables =
        model.variables().stream()
            .map(name -> new Variable(name, "", "", null, random.doubles(60).boxed().toList()))
            .toList();
    FloodSeries series =
        FloodSeries.of(
            "synthetic",
            new AnalysisSettings(FloodSettings.DEFAULTS, ModelSettings.DEFAULTS, settings),
            model.eventsPerYear(),
            variables,
            List.of(),
            List.of(),
            List.of(),
            null);
    return new JointModels(
        Json.SCHEMA,
        series.gauge(),
        series.fingerprint(),
        series,
        document,
        List.of(document),
        List.of(),
        new Diagnostics(1, size, true, "adaptive", List.of(), null),
        null,
        List.of("from upstream"));
  }

  private static JointModel peaksAlone(double eventsPerYear) {
    return JointModel.of(eventsPerYear, List.of("peak"), List.of(PEAK), new Dependence.None());
  }

  @Test
  void itReadsBackAsItWasWrittenAndFitsAMessage() {
    byte[] json = Json.write(ASSESSMENT);

    assertThat(Json.read(json, Assessment.class)).isEqualTo(ASSESSMENT);
    assertThat(json.length).isLessThan(500_000);
  }

  @Test
  void theLargestThatAGaugeCanGiveFitsAMessage() {
    List<String> names = List.of("peak", "volume", "duration");
    ContinuousCopula edge = CopulaFamily.BB1.continuous(0, 0.3, 1.4);
    Vine vine =
        Vine.of(
            names,
            List.of(
                new VineEdge("peak", "volume", List.of(), edge),
                new VineEdge("volume", "duration", List.of(), edge),
                new VineEdge("peak", "duration", List.of("volume"), edge)));
    JointModel model = JointModel.of(1, names, nCopies(3, PEAK), new Dependence.Tree(vine));
    List<Double> years = DoubleStream.iterate(10, t -> t + 10).limit(20).boxed().toList();
    RiskSettings most = new RiskSettings(years, years.subList(0, 6));
    Assessment rows = RiskAssessment.of(models(model, 2, most));
    ModelDraws draws = models(model, 1000, most).model().toDraws().rounded();
    ReadingTime time = new ReadingTime.Moment(Instant.parse("2001-02-03T04:15:00Z"));
    double full = 1000.0 / 3;
    Flood flood = new Flood(time, time, time, full, full, full, nCopies(7, 123.4));

    int floods = 1_250 * (Json.write(flood).length + Json.write(nCopies(3, full)).length);
    int bestAndPooled = 2 * Json.write(ModelDocument.of(draws)).length;
    int candidates = 54 * Json.write(ModelDocument.of(draws.thinned(1))).length;

    assertThat(Json.write(rows).length + floods + bestAndPooled + candidates).isLessThan(1_000_000);
  }

  @Test
  void aDesignEventHasTheReturnPeriodThatItIsNamedFor() {
    RiskModel model = RiskModel.of(ASSESSMENT);
    List<DesignEvent> events =
        ASSESSMENT.designEvents().stream().filter(e -> e.returnPeriod() == 100).toList();

    assertThat(events).extracting(DesignEvent::scenario).containsExactly("or", "and", "kendall");
    for (DesignEvent event : events) {
      Map<String, Double> values =
          Map.of(
              "peak", Objects.requireNonNull(event.peak()),
              "volume", Objects.requireNonNull(event.volume()));
      assertThat(model.at(values, 50, null).returnPeriods().get(event.scenario()))
          .extracting(OpenInterval::estimate)
          .satisfies(years -> assertThat(years).isCloseTo(100, withinPercentage(2)));
    }
  }

  @Test
  void theDesignIsBuiltForTheListedReturnLevels() {
    ReturnLevel level = ASSESSMENT.returnLevels().get(10);
    FailureProbability failure =
        ASSESSMENT.failureProbabilities().stream()
            .filter(f -> f.returnPeriod() == 100 && f.serviceYears() == 100)
            .findFirst()
            .orElseThrow();

    assertThat(failure.design()).containsEntry("peak", level.level().estimate());
    assertThat(failure.probability().estimate()).isCloseTo(1 - Math.pow(0.99, 100), within(1e-4));
  }

  @Test
  void warningsKeepThoseBeforeAndAddExtrapolation() {
    assertThat(ASSESSMENT.warnings()).hasSize(2).startsWith("from upstream");
    assertThat(ASSESSMENT.warnings().get(1)).contains("over 120 years", "60 years observed");
  }

  @Test
  void theMainIsolinesAreDrawnWhateverPeriodsAreListed() {
    Assessment assessment =
        RiskAssessment.of(models(PAIR, 5, new RiskSettings(List.of(20.0), List.of(40.0))));

    assertThat(assessment.returnLevels()).extracting(ReturnLevel::returnPeriod).containsOnly(20.0);
    assertThat(assessment.isolines())
        .hasSize(12)
        .extracting(IsolineDocument::returnPeriod)
        .containsOnly(2.0, 10.0, 50.0, 100.0);
  }

  @Test
  void oneVariableHasLevelsAndFailuresButNoIsolines() {
    Assessment assessment = RiskAssessment.of(models(peaksAlone(1), 5, RiskSettings.DEFAULTS));

    assertThat(assessment.scenarios()).containsOnlyKeys("peak");
    assertThat(assessment.failureProbabilities()).hasSize(8 * 3);
    assertThat(assessment.isolines()).isEmpty();
  }

  @Test
  void aDefaultPeriodShorterThanTheTimeBetweenEventsIsLeftOut() {
    Assessment assessment = RiskAssessment.of(models(peaksAlone(0.4), 5, RiskSettings.DEFAULTS));

    assertThat(assessment.returnLevels().get(0).returnPeriod()).isEqualTo(5);
    assertThat(assessment.warnings()).anyMatch(warning -> warning.contains("every 2.5 years"));
  }

  @Test
  void aChosenPeriodShorterThanTheTimeBetweenEventsIsRefused() {
    RiskSettings settings = new RiskSettings(List.of(100.0, 0.5), List.of(50.0));

    assertThatThrownBy(() -> RiskAssessment.of(models(PAIR, 5, settings)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("returnPeriods: 0.5 is too short");
  }
}
