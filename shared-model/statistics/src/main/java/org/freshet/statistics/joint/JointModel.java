package org.freshet.statistics.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.margin.Margin;

/**
 * The distribution of one event, and how often events come: a margin for each variable and the
 * dependence between them.
 *
 * <p>Its parameters are those of each margin in turn, named like {@code peak.location}, and then
 * those of the dependence, named {@code copula.1}, {@code copula.2} and so on.
 */
public final class JointModel {
  private final double eventsPerYear;
  private final List<String> variables;
  private final List<Margin> margins;
  private final Dependence dependence;

  private JointModel(
      double eventsPerYear, List<String> variables, List<Margin> margins, Dependence dependence) {
    this.eventsPerYear = eventsPerYear;
    this.variables = List.copyOf(variables);
    this.margins = List.copyOf(margins);
    this.dependence = dependence;
  }

  /** A model with one margin for each variable, in the order that the dependence takes them. */
  public static JointModel of(
      double eventsPerYear, List<String> variables, List<Margin> margins, Dependence dependence) {
    if (!(eventsPerYear > 0 && Double.isFinite(eventsPerYear))) {
      throw new BadInputException("eventsPerYear must be above 0, but is " + eventsPerYear);
    }
    if (variables.size() != margins.size() || margins.size() != dependence.dimension()) {
      throw new BadInputException(
          "margins: the dependence joins "
              + dependence.dimension()
              + " variables, each with one margin, but there are "
              + margins.size()
              + " margins for "
              + variables);
    }
    if (new HashSet<>(variables).size() < variables.size()) {
      throw new BadInputException("margins: each variable needs a name of its own: " + variables);
    }
    if (dependence instanceof Dependence.Tree tree && !tree.vine().variables().equals(variables)) {
      throw new BadInputException(
          "vine: its variables " + tree.vine().variables() + " must be the margins', " + variables);
    }
    return new JointModel(eventsPerYear, variables, margins, dependence);
  }

  public double eventsPerYear() {
    return eventsPerYear;
  }

  public List<String> variables() {
    return variables;
  }

  public List<Margin> margins() {
    return margins;
  }

  /** The margin of the named variable. */
  public Margin margin(String variable) {
    int index = variables.indexOf(variable);
    if (index < 0) {
      throw BadInputException.unknown("variable", variable, variables);
    }
    return margins.get(index);
  }

  public Dependence dependence() {
    return dependence;
  }

  public List<String> parameterNames() {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < margins.size(); i++) {
      for (String name : margins.get(i).family().parameterNames()) {
        names.add(variables.get(i) + "." + name);
      }
    }
    names.addAll(dependence.parameterNames());
    return List.copyOf(names);
  }

  /** The values, in the order of {@link #parameterNames}. */
  public double[] parameters() {
    double[] all = new double[parameterCount()];
    int from = 0;
    for (int i = 0; i <= margins.size(); i++) {
      double[] part = i < margins.size() ? margins.get(i).parameters() : dependence.parameters();
      System.arraycopy(part, 0, all, from, part.length);
      from += part.length;
    }
    return all;
  }

  /** Whether {@link #withParameters} would accept these. */
  public boolean allows(double... parameters) {
    if (parameters.length != parameterCount()) {
      return false;
    }
    int from = 0;
    for (Margin margin : margins) {
      int to = from + margin.parameters().length;
      if (!margin.family().allows(Arrays.copyOfRange(parameters, from, to))) {
        return false;
      }
      from = to;
    }
    return dependence.allows(Arrays.copyOfRange(parameters, from, parameters.length));
  }

  /** The same families with other parameters, in the order of {@link #parameterNames}. */
  public JointModel withParameters(double... parameters) {
    if (parameters.length != parameterCount()) {
      throw new BadInputException(
          parameters.length + " values were given for the parameters " + parameterNames());
    }
    List<Margin> changed = new ArrayList<>();
    int from = 0;
    for (Margin margin : margins) {
      int to = from + margin.parameters().length;
      changed.add(margin.family().of(Arrays.copyOfRange(parameters, from, to)));
      from = to;
    }
    double[] rest = Arrays.copyOfRange(parameters, from, parameters.length);
    return new JointModel(eventsPerYear, variables, changed, dependence.withParameters(rest));
  }

  private int parameterCount() {
    int count = dependence.parameters().length;
    for (Margin margin : margins) {
      count += margin.parameters().length;
    }
    return count;
  }
}
