package org.freshet.copulainference;

import java.util.ArrayList;
import java.util.List;
import org.freshet.messages.settings.ModelSettings;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Figures;
import org.freshet.statistics.copula.Copula;
import org.freshet.statistics.dependence.Association;
import org.freshet.statistics.dependence.KendallTau;
import org.freshet.statistics.joint.Dependence;
import org.freshet.statistics.joint.fit.Events;

/**
 * The dependences to try, the best first: none for one variable, copulas for two, vines for three.
 */
record DependenceShortlist(List<Dependence> list, List<String> warnings) {
  private static final double LEVEL = 0.05;

  static DependenceShortlist of(Events events, ModelSettings settings) {
    if (events.variables().size() == 1) {
      return new DependenceShortlist(List.of(new Dependence.None()), List.of());
    }
    if (settings.copula() == null
        && settings.priors().keySet().stream().anyMatch(name -> name.matches("copula\\.\\d+"))) {
      throw new BadInputException(
          "a prior on a copula's parameter needs the setting copula, to say which family is meant");
    }
    List<String> warnings = new ArrayList<>(oddities(events));
    if (events.variables().size() == 3) {
      return new DependenceShortlist(
          VineShortlist.of(events, settings).stream()
              .<Dependence>map(Dependence.Tree::new)
              .toList(),
          warnings);
    }
    CopulaShortlist copulas = new CopulaShortlist(events.column(0), events.column(1));
    List<Copula> list =
        settings.copula() == null
            ? copulas.best()
            : List.of(copulas.fixed(settings.copula(), settings.rotation(), warnings::add));
    return new DependenceShortlist(
        list.stream().<Dependence>map(Dependence.Pair::new).toList(), warnings);
  }

  /** A joint analysis presumes that the variables rise together, so it says where they do not. */
  private static List<String> oddities(Events events) {
    List<String> names = events.variables();
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      for (int j = i + 1; j < names.size(); j++) {
        Association tau = KendallTau.test(events.column(i), events.column(j));
        String pair = names.get(i) + " and " + names.get(j);
        String figure = "Kendall's tau " + Figures.fixed(tau.estimate(), 2);
        if (tau.pValue() > LEVEL) {
          warnings.add(
              "The record shows no clear dependence between %s (%s, p = %s)."
                  .formatted(pair, figure, Figures.significant(tau.pValue(), 2)));
        } else if (tau.estimate() < 0) {
          warnings.add(
              "The dependence between %s is negative (%s): they are seldom extreme together."
                  .formatted(pair, figure));
        }
      }
    }
    return warnings;
  }
}
