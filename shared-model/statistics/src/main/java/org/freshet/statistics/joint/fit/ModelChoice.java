package org.freshet.statistics.joint.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.freshet.statistics.joint.Dependence;
import org.freshet.statistics.margin.fit.MarginEstimator;

/**
 * A candidate model: the families, before their parameters are known.
 *
 * @param margins each variable's family, and its location where a threshold fixes that
 * @param dependence gives the families and rotations; its parameters are only a starting point
 */
public record ModelChoice(List<MarginEstimator> margins, Dependence dependence) {

  public ModelChoice {
    margins = List.copyOf(margins);
  }

  /** Every way to take one margin from each variable's shortlist, with each dependence. */
  public static List<ModelChoice> combinations(
      List<List<MarginEstimator>> shortlists, List<Dependence> dependences) {
    List<ModelChoice> choices =
        dependences.stream().map(dependence -> new ModelChoice(List.of(), dependence)).toList();
    for (List<MarginEstimator> shortlist : shortlists) {
      choices = choices.stream().flatMap(part -> shortlist.stream().map(part::with)).toList();
    }
    return choices;
  }

  /** The names of the parameters that are estimated, as a joint model gives them. */
  public List<String> freeParameters(List<String> variables) {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < margins.size(); i++) {
      for (String name : freeParameters(margins.get(i))) {
        names.add(variables.get(i) + "." + name);
      }
    }
    names.addAll(dependence.parameterNames());
    return List.copyOf(names);
  }

  /** The name of the family that owns one of the {@link #freeParameters}. */
  public String familyOf(int parameter) {
    int count = 0;
    for (MarginEstimator margin : margins) {
      count += freeParameters(margin).size();
      if (parameter < count) {
        return margin.family().id();
      }
    }
    return dependence.label();
  }

  /** The families, such as {@code gev, lognormal, gumbel}. */
  public String label() {
    List<String> families = new ArrayList<>();
    margins.forEach(margin -> families.add(margin.family().id()));
    if (margins.size() > 1) {
      families.add(dependence.label());
    }
    return String.join(", ", families);
  }

  private static List<String> freeParameters(MarginEstimator margin) {
    List<String> names = margin.family().parameterNames();
    return margin.fixedLocation() == null ? names : names.subList(1, names.size());
  }

  private ModelChoice with(MarginEstimator margin) {
    return new ModelChoice(Stream.concat(margins.stream(), Stream.of(margin)).toList(), dependence);
  }
}
