package org.freshet.statistics.joint.fit;

import java.util.Arrays;
import java.util.List;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Figures;
import org.freshet.statistics.dependence.KendallTau;

/** Observed events that a continuous joint model can describe: one column for each variable. */
public final class Events {
  private static final int FEWEST_EVENTS = 5;
  private static final int MOST_VARIABLES = 3;
  private static final double PERFECT_TAU = 0.99;

  /** From this share of equal values a likelihood can grow without bound as the scale shrinks. */
  private static final double UNFIT_TIES = 0.5;

  private final double perYear;
  private final List<String> variables;
  private final List<double[]> columns;

  private Events(double perYear, List<String> variables, List<double[]> columns) {
    this.perYear = perYear;
    this.variables = List.copyOf(variables);
    this.columns = columns.stream().map(double[]::clone).toList();
  }

  /**
   * Checks the events.
   *
   * @throws BadInputException with a plain reason if no model of them would be sound
   */
  public static Events of(double perYear, List<String> variables, List<double[]> columns) {
    if (variables.isEmpty() || variables.size() > MOST_VARIABLES) {
      throw new BadInputException(
          "a joint model has one, two or three variables, but was given " + variables);
    }
    Events events = new Events(perYear, variables, columns);
    for (int i = 0; i < variables.size(); i++) {
      events.checkValues(i);
      for (int j = 0; j < i; j++) {
        events.checkDependence(j, i);
      }
    }
    return events;
  }

  public double perYear() {
    return perYear;
  }

  public List<String> variables() {
    return variables;
  }

  public int size() {
    return columns.get(0).length;
  }

  public double[] column(int variable) {
    return columns.get(variable).clone();
  }

  private void checkValues(int variable) {
    String name = variables.get(variable);
    double[] sorted = column(variable);
    if (sorted.length != size() || !Arrays.stream(sorted).allMatch(Double::isFinite)) {
      throw new BadInputException(name + " needs one finite value for each event");
    }
    if (sorted.length < FEWEST_EVENTS) {
      throw new BadInputException(sorted.length + " events are too few for a joint model");
    }
    Arrays.sort(sorted);
    int most = 1;
    double commonest = sorted[0];
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] == sorted[i - most]) {
        most++;
        commonest = sorted[i];
      }
    }
    if (most >= UNFIT_TIES * size()) {
      throw new BadInputException(
          ("%s is %s in %s of %s events, which no continuous distribution describes; measure it"
                  + " more finely or leave it out")
              .formatted(name, Figures.significant(commonest, 6), most, size()));
    }
  }

  private void checkDependence(int first, int second) {
    double tau = KendallTau.of(columns.get(first), columns.get(second));
    if (Math.abs(tau) > PERFECT_TAU) {
      throw new BadInputException(
          variables.get(first)
              + " and "
              + variables.get(second)
              + " are perfectly dependent (Kendall's tau "
              + Figures.fixed(tau, 2)
              + "): one fixes the other, so there is no joint model to fit; analyse one of them alone");
    }
  }
}
