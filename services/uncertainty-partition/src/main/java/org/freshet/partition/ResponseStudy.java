package org.freshet.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.freshet.messages.partition.ResponsePartition;
import org.freshet.messages.partition.ResponsePartition.Narrowing;
import org.freshet.messages.risk.OpenInterval;
import org.freshet.messages.risk.RiskModel;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Interval;
import org.freshet.statistics.Progress;
import org.freshet.statistics.joint.ModelDraws;
import org.freshet.statistics.partition.Factorial;
import org.freshet.statistics.partition.Levels;
import org.freshet.statistics.partition.ParameterPartition;
import org.freshet.statistics.partition.PooledPartition;
import org.freshet.statistics.partition.Quantity;
import org.freshet.statistics.partition.Response;
import org.freshet.statistics.partition.shares.Anova;
import org.freshet.statistics.partition.shares.Shapley;
import org.freshet.statistics.partition.shares.Split;
import org.freshet.statistics.partition.shares.Subsampling;
import org.freshet.statistics.risk.Recurrence;
import org.freshet.statistics.risk.Scenario;

/** The work on one question. Making it checks the question and costs little. */
final class ResponseStudy {
  private final RiskModel model;
  private final PartitionRequest request;
  private final List<String> variables;
  private final Response response;
  private final ParameterPartition parameters;
  private final Wording wording;

  ResponseStudy(RiskModel model, ModelDraws best, PartitionRequest request, Question question) {
    this.model = model;
    this.request = request;
    variables = best.estimate().variables();
    Scenario scenario = Scenario.named(question.scenario(), variables);
    double[] thresholds = model.designLevels(question.returnPeriod());
    // This refuses a service life that is no positive number.
    Recurrence.failureProbability(1, 0, question.serviceYears());
    response =
        new Response(
            question.quantity(),
            scenario,
            question.returnPeriod(),
            question.serviceYears(),
            Arrays.stream(thresholds).boxed().toList());
    parameters = ParameterPartition.of(best, response);
    if (request.method() != Method.SHAPLEY) {
      parameters.checkGrid(request.levelsOrDefault(), request.questions().size());
    }
    wording = new Wording(response, variables, model.unit(question.scenario()));
  }

  String title() {
    return wording.title();
  }

  /**
   * The partition, with the result of the request's method in it.
   *
   * @throws BadInputException if that method has none
   */
  ResponsePartition run(Consumer<String> warnings, Progress progress) {
    if (parameters.factors().isEmpty()) {
      throw new BadInputException(
          "none of its parameters varies from draw to draw, so there is nothing to split");
    }
    Optional<Levels> levels = levels();
    Optional<Factorial> factorial = levels.map(at -> parameters.factorial(at, progress));
    Optional<Anova> anova = factorial.flatMap(Factorial::anova);
    Optional<Subsampling> subsampling =
        factorial
            .filter(grid -> request.method() != Method.ANOVA)
            .flatMap(grid -> grid.subsampling(request.seed()));
    Optional<Shapley> shapley = parameters.shapley();
    Split chosen =
        switch (request.method()) {
          case ANOVA -> anova.orElseThrow(this::noResult);
          case SUBSAMPLING -> subsampling.orElseThrow(this::noResult);
          case SHAPLEY -> shapley.orElseThrow(this::noResult);
        };
    PooledPartition pool = new PooledPartition(model.pooled(), response);
    Map<String, Double> sources = pool.sources().orElse(chosen.groups());
    List<Narrowing> narrowing = narrowing(pool);
    ResponsePartition partition =
        new ResponsePartition(
            title(),
            wording.summary(pool.interval(), sources, chosen.shares(), narrowing),
            response.quantity().id(),
            response.scenario().id(variables),
            response.returnPeriod(),
            response.quantity() == Quantity.FAILURE_PROBABILITY ? response.serviceYears() : null,
            thresholds(),
            OpenInterval.of(pool.interval()),
            sources,
            narrowing,
            shapley.orElse(null),
            levels.map(Levels::probabilities).orElse(List.of()),
            anova.orElse(null),
            subsampling.orElse(null),
            pool.families().orElse(null));
    model.extrapolation(response.returnPeriod()).ifPresent(warnings);
    Caveats.of(partition, pool).forEach(caveat -> warnings.accept(title() + ": " + caveat));
    return partition;
  }

  /** A grid that is only for comparison falls back on two levels, or none, to stay quick. */
  private Optional<Levels> levels() {
    Levels asked = request.levelsOrDefault();
    if (request.method() != Method.SHAPLEY) {
      return Optional.of(asked);
    }
    return Stream.of(asked, asked.outer())
        .filter(levels -> parameters.combinations(levels) <= parameters.effort().quickGrid())
        .findFirst();
  }

  private BadInputException noResult() {
    String constant = "it is constant or unbounded, so there is nothing to split";
    return new BadInputException(
        switch (request.method()) {
          case ANOVA -> "at these levels " + constant;
          case SUBSAMPLING -> "in every two-level design " + constant;
          case SHAPLEY ->
              "Shapley effects need at least "
                  + parameters.leastDraws()
                  + " draws in which it is finite, and it must vary among them";
        });
  }

  private Map<String, Double> thresholds() {
    Map<String, Double> thresholds = new LinkedHashMap<>();
    for (int i = 0; response.quantity() != Quantity.RETURN_LEVEL && i < variables.size(); i++) {
      thresholds.put(variables.get(i), response.thresholds().get(i));
    }
    return thresholds;
  }

  private List<Narrowing> narrowing(PooledPartition pool) {
    Double given = request.recordYears();
    if (given == null && model.recordYears().isEmpty()) {
      return List.of();
    }
    double years = given != null ? given : model.recordYears().orElseThrow();
    double width = width(pool.interval());
    List<Narrowing> narrowing = new ArrayList<>();
    for (int more : request.moreYears()) {
      Interval then = pool.narrowed(years, more);
      double reduction = 1 - width(then) / width;
      boolean known = Double.isFinite(width) && Double.isFinite(reduction);
      narrowing.add(new Narrowing(more, OpenInterval.of(then), known ? reduction : null));
    }
    return narrowing;
  }

  private static double width(Interval interval) {
    return interval.upper() - interval.lower();
  }
}
