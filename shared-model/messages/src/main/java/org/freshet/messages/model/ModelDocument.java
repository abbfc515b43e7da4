package org.freshet.messages.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.joint.Dependence;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.joint.ModelDraws;
import org.jspecify.annotations.Nullable;

/**
 * The model file: a joint model's point estimate, and optionally draws of its parameters.
 *
 * @param copula joins two margins
 * @param vine joins three margins, in place of a copula
 * @param draws equally long columns, named like {@code peak.location} or {@code copula.1}
 */
public record ModelDocument(
    double eventsPerYear,
    List<MarginDocument> margins,
    @Nullable CopulaDocument copula,
    @Nullable VineDocument vine,
    @Nullable Map<String, List<Double>> draws) {

  public static ModelDocument of(ModelDraws model) {
    JointModel estimate = model.estimate();
    List<MarginDocument> margins = new ArrayList<>();
    for (String variable : estimate.variables()) {
      margins.add(MarginDocument.of(variable, estimate.margin(variable)));
    }
    Map<String, List<Double>> draws = new LinkedHashMap<>();
    for (String parameter : model.drawnParameters()) {
      draws.put(parameter, Arrays.stream(model.column(parameter)).boxed().toList());
    }
    Dependence dependence = estimate.dependence();
    return new ModelDocument(
        estimate.eventsPerYear(),
        List.copyOf(margins),
        dependence instanceof Dependence.Pair pair ? CopulaDocument.of(pair.copula()) : null,
        dependence instanceof Dependence.Tree tree ? VineDocument.of(tree.vine()) : null,
        model.hasDraws() ? draws : null);
  }

  /**
   * The point estimate.
   *
   * @throws BadInputException with the field's name, if the parts do not make a model
   */
  public JointModel toModel() {
    return JointModel.of(
        eventsPerYear,
        margins.stream().map(MarginDocument::variable).toList(),
        margins.stream().map(MarginDocument::toMargin).toList(),
        dependence());
  }

  /**
   * The estimate with its draws.
   *
   * @throws BadInputException with the field's name, if the model or a draw is invalid
   */
  public ModelDraws toDraws() {
    JointModel estimate = toModel();
    if (draws == null) {
      return ModelDraws.of(estimate);
    }
    List<double[]> columns =
        draws.values().stream()
            .map(column -> column.stream().mapToDouble(Double::doubleValue).toArray())
            .toList();
    try {
      return ModelDraws.of(estimate, List.copyOf(draws.keySet()), columns);
    } catch (BadInputException e) {
      throw new BadInputException("draws: " + e.getMessage(), e);
    }
  }

  private Dependence dependence() {
    if (margins.size() == 1 && copula == null && vine == null) {
      return new Dependence.None();
    }
    if (margins.size() == 2 && copula != null && vine == null) {
      return new Dependence.Pair(copula.toCopula());
    }
    if (margins.size() == 3 && copula == null && vine != null) {
      return new Dependence.Tree(vine.toVine());
    }
    throw new BadInputException(
        "margins: found "
            + margins.size()
            + "; a model has one margin alone, two with a copula, or three with a vine");
  }
}
