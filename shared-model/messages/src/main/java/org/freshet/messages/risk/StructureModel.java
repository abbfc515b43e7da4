package org.freshet.messages.risk;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.freshet.messages.risk.ObservedFloods.Pattern;
import org.freshet.messages.risk.StructureDocument.Row;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Figures;
import org.freshet.statistics.Interval;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.risk.Hydrograph;
import org.freshet.statistics.risk.Reservoir;
import org.freshet.statistics.risk.Structure;

/**
 * A user's structure, ready for a model's events.
 *
 * @param structure takes the variables in the model's order
 * @param top the response above which the user's table is extended
 */
record StructureModel(Structure structure, String description, double top) {
  static final String SCENARIO = "structure";
  static final String MEANING =
      "The structure's own response is exceeded, by whatever mix of the two variables: the best"
          + " choice when the response is known.";

  /** A reservoir routes every flood in the shape that suits an event of this probability. */
  private static final double TYPICAL_PROBABILITY = 0.01;

  /** The structure of a document whose weights follow the order of these variables. */
  static StructureModel of(
      StructureDocument document, JointModel model, List<String> order, ObservedFloods floods) {
    if (order.size() != 2 || order.contains(SCENARIO)) {
      throw new BadInputException(
          "structure: needs a model of two variables, but this one has "
              + String.join(", ", order));
    }
    List<Double> weights = document.weights();
    StructureModel inOrder =
        weights != null
            ? weightedSum(weights, order)
            : reservoir(Objects.requireNonNull(document.reservoir()), model, order, floods);
    return order.equals(model.variables())
        ? inOrder
        : new StructureModel(
            (x, y) -> inOrder.structure.response(y, x), inOrder.description, inOrder.top);
  }

  private static StructureModel weightedSum(List<Double> weights, List<String> order) {
    return new StructureModel(
        Structure.weightedSum(weights.get(0), weights.get(1)),
        "%s × %s + %s × %s"
            .formatted(
                Figures.significant(weights.get(0), 6),
                order.get(0),
                Figures.significant(weights.get(1), 6),
                order.get(1)),
        Double.POSITIVE_INFINITY);
  }

  private static StructureModel reservoir(
      List<Row> rows, JointModel model, List<String> order, ObservedFloods floods) {
    if (!order.equals(List.of("peak", "volume"))) {
      throw new BadInputException(
          "reservoir: needs the variables peak (m³/s) and volume (hm³), but the model has "
              + String.join(", ", order));
    }
    Reservoir reservoir =
        Reservoir.of(
            rows.stream().mapToDouble(Row::level).toArray(),
            rows.stream().mapToDouble(Row::storage).toArray(),
            rows.stream().mapToDouble(Row::outflow).toArray());
    Optional<Pattern> pattern =
        floods.nearest(
            model.margin("peak").inverseSurvival(TYPICAL_PROBABILITY),
            model.margin("volume").inverseSurvival(TYPICAL_PROBABILITY));
    Structure routing = reservoir.routing(pattern.map(Pattern::shape).orElse(Hydrograph.TRIANGLE));
    double totalShare = pattern.map(Pattern::totalShare).orElse(1.0);
    return new StructureModel(
        (peak, volume) -> routing.response(peak, volume * totalShare),
        "the reservoir's highest level, for floods shaped like "
            + pattern.map(p -> "that of " + p.flood().peakTime()).orElse("a triangle"),
        reservoir.topLevel());
  }

  /** The response as a document. Warns if it leaves the table. */
  StructureResponse response(Interval response, List<String> warnings) {
    if (response.upper() > top) {
      warnings.add(
          "The reservoir "
              + (response.estimate() > top ? "rises" : "may rise")
              + " above its table's last level of "
              + Figures.significant(top, 6)
              + "; higher levels extend the last two rows in a straight line.");
    }
    return new StructureResponse(description, OpenInterval.of(response));
  }
}
