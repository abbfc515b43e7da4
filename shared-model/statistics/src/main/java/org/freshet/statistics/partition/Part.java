package org.freshet.statistics.partition;

import java.util.ArrayList;
import java.util.List;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.joint.Dependence;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.partition.shares.Split;

/**
 * A part of a joint model: one variable's margin, or the dependence.
 *
 * @param index the variable's position; for the dependence, the number of variables
 */
record Part(String name, int index) {

  /** The parts that the response depends on. */
  static List<Part> of(JointModel model, Response response) {
    List<Part> parts = new ArrayList<>();
    for (String variable : model.variables()) {
      if (List.of(Split.INTERACTION, Split.DEPENDENCE, PooledPartition.MODEL_CHOICE)
          .contains(variable)) {
        throw new BadInputException(
            "variables: '" + variable + "' is the name of a share in a partition; rename it");
      }
      parts.add(new Part(variable, parts.size()));
    }
    parts.add(new Part(Split.DEPENDENCE, parts.size()));
    return response.scenario().isMarginal() ? List.of(parts.get(response.variable())) : parts;
  }

  boolean isDependence() {
    return name.equals(Split.DEPENDENCE);
  }

  /** The names of this part's parameters in the model. */
  List<String> parameters(JointModel model) {
    if (isDependence()) {
      return model.dependence().parameterNames();
    }
    return model.margin(name).family().parameterNames().stream().map(p -> name + "." + p).toList();
  }

  /** This part's family in the model, with a copula's rotation. */
  String family(JointModel model) {
    if (!isDependence()) {
      return model.margin(name).family().id();
    }
    Dependence dependence = model.dependence();
    return dependence instanceof Dependence.Pair pair && pair.copula().rotation() != 0
        ? dependence.label() + " " + pair.copula().rotation() + "°"
        : dependence.label();
  }

  /** The model with this part taken from the donor. */
  JointModel replace(JointModel model, JointModel donor) {
    var margins = new ArrayList<>(model.margins());
    if (!isDependence()) {
      margins.set(index, donor.margins().get(index));
    }
    Dependence dependence = isDependence() ? donor.dependence() : model.dependence();
    return JointModel.of(model.eventsPerYear(), model.variables(), margins, dependence);
  }
}
