package org.freshet.partition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.messages.model.JointModels;
import org.freshet.messages.partition.Partition;
import org.freshet.messages.partition.PartitionReport;
import org.freshet.messages.partition.ResponsePartition;
import org.freshet.messages.risk.RiskModel;
import org.freshet.messages.settings.RiskSettings;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Progress;
import org.freshet.statistics.joint.ModelDraws;
import org.freshet.statistics.partition.Quantity;
import org.freshet.statistics.risk.Recurrence;

/** The service's core: says where the uncertainty of a model's risk figures comes from. */
public final class UncertaintyPartition {
  private static final double USUAL_RETURN_PERIOD = 100;

  private UncertaintyPartition() {}

  /**
   * A gauge's default set: the failure probability under each joint scenario, and each variable's
   * return level. Of the gauge's return periods and service lives it takes those nearest to 100 and
   * 50 years, so that every figure is also in the assessment.
   */
  public static Partition of(JointModels models) {
    FloodSeries series = models.series();
    RiskModel model = RiskModel.of(models);
    RiskSettings settings = series.settings().risk();
    List<Double> periods =
        settings.returnPeriods().stream()
            .filter(years -> Recurrence.exists(series.eventsPerYear(), years))
            .toList();
    double period = nearest(periods, USUAL_RETURN_PERIOD);
    double life = nearest(settings.serviceYears(), RiskModel.DEFAULT_SERVICE_YEARS);
    List<Question> questions = new ArrayList<>();
    for (String scenario : usualScenarios(model.variables())) {
      questions.add(new Question(Quantity.FAILURE_PROBABILITY, scenario, period, life));
    }
    for (String variable : model.variables()) {
      questions.add(new Question(Quantity.RETURN_LEVEL, variable, period, life));
    }
    PartitionRequest request =
        new PartitionRequest(
            questions, Method.SHAPLEY, null, null, PartitionRequest.MORE_YEARS, series.seed());
    return Partition.of(
        models.gauge(), models.fingerprint(), answer(model, request, Progress.SILENT));
  }

  /**
   * The partition of each question. One that has no answer becomes a warning.
   *
   * @throws BadInputException before any work if the request is invalid, or if none has an answer
   */
  public static PartitionReport answer(
      RiskModel model, PartitionRequest request, Progress progress) {
    ModelDraws best = model.best().toDraws();
    List<ResponseStudy> studies =
        request.questions().stream()
            .map(question -> new ResponseStudy(model, best, request, question))
            .toList();
    List<ResponsePartition> responses = new ArrayList<>();
    Set<String> warnings = new LinkedHashSet<>(model.warnings());
    List<String> failures = new ArrayList<>();
    for (ResponseStudy study : studies) {
      progress.report("responses", responses.size() + failures.size(), studies.size());
      try {
        responses.add(study.run(warnings::add, progress));
      } catch (BadInputException e) {
        failures.add(study.title() + ": " + e.getMessage());
      }
    }
    if (responses.isEmpty()) {
      throw new BadInputException(failures.get(0));
    }
    warnings.addAll(failures);
    ResponsePartition first = responses.get(0);
    return new PartitionReport(
        first.summary(),
        request.method().id(),
        Objects.requireNonNull(request.method().in(first)).shares(),
        List.copyOf(responses),
        List.copyOf(warnings));
  }

  /** The Kendall scenario of three variables takes seconds, so it is left to the command. */
  private static List<String> usualScenarios(List<String> variables) {
    return switch (variables.size()) {
      case 1 -> variables;
      case 2 -> List.of("or", "and", "kendall");
      default -> List.of("or", "and");
    };
  }

  private static double nearest(List<Double> years, double wanted) {
    return years.stream()
        .min(Comparator.comparingDouble(value -> Math.abs(Math.log(value / wanted))))
        .orElse(wanted);
  }
}
