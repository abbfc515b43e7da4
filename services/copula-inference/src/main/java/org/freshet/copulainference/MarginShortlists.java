package org.freshet.copulainference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.freshet.messages.flood.Variable;
import org.freshet.messages.margin.MarginalFits;
import org.freshet.messages.margin.ShortlistedMargin;
import org.freshet.messages.settings.ModelSettings;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.margin.MarginFamily;
import org.freshet.statistics.margin.fit.MarginEstimator;

/**
 * The families to try for each variable: the shortlist of the stage before, with two changes. It
 * keeps families whose tail is free. And a user's prior settles the family, since a name such as
 * {@code shape} means different things in different families.
 */
record MarginShortlists(List<List<MarginEstimator>> lists, List<String> warnings) {
  private static final int LENGTH = 3;

  static MarginShortlists of(MarginalFits fits) {
    ModelSettings settings = fits.series().settings().model();
    List<Variable> variables = fits.series().variables();
    List<List<MarginEstimator>> lists = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      Variable variable = variables.get(i);
      List<String> named = parametersWithPriors(variable, settings);
      if (named.isEmpty() || settings.marginOf(i, variables.size()).isPresent()) {
        lists.add(withFreeTails(fits.rankings().get(i).shortlist(), variable));
      } else {
        MarginFamily family = familyWith(named, variable);
        lists.add(List.of(MarginEstimator.overThreshold(family, variable.threshold())));
        warnings.add(
            ("The prior on %s of %s is taken to be that of a %s, so no other distribution was tried"
                    + " for it. The setting margins chooses another.")
                .formatted(String.join(" and ", named), variable.name(), family.id()));
      }
    }
    return new MarginShortlists(lists, warnings);
  }

  /**
   * A record that happens to lack a great flood ranks light, rigid tails first, and intervals from
   * those alone fall short of the truth far too often. So the GEV and log-Pearson III, whose third
   * parameter frees the tail, take the last places of a full shortlist that lacks them.
   */
  private static List<MarginEstimator> withFreeTails(
      List<ShortlistedMargin> shortlist, Variable variable) {
    List<MarginEstimator> ranked = shortlist.stream().map(ShortlistedMargin::estimator).toList();
    if (ranked.size() < LENGTH) {
      return ranked;
    }
    List<MarginFamily> kept =
        Collections.min(variable.values()) > 0
            ? List.of(MarginFamily.GEV, MarginFamily.LOG_PEARSON3)
            : List.of(MarginFamily.GEV);
    List<MarginFamily> dropped =
        ranked.stream()
            .map(MarginEstimator::family)
            .filter(family -> !kept.contains(family))
            .skip(LENGTH - kept.size())
            .toList();
    return Stream.concat(ranked.stream().map(MarginEstimator::family), kept.stream())
        .distinct()
        .filter(family -> !dropped.contains(family))
        .map(MarginEstimator::of)
        .toList();
  }

  private static List<String> parametersWithPriors(Variable variable, ModelSettings settings) {
    String prefix = variable.name() + ".";
    return settings.priors().keySet().stream()
        .filter(name -> name.substring(0, name.lastIndexOf('.') + 1).equals(prefix))
        .map(name -> name.substring(prefix.length()))
        .toList();
  }

  private static MarginFamily familyWith(List<String> parameters, Variable variable) {
    MarginFamily extremes = variable.threshold() == null ? MarginFamily.GEV : MarginFamily.GPD;
    return Stream.of(extremes, MarginFamily.LOGNORMAL)
        .filter(family -> family.parameterNames().containsAll(parameters))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    ("a prior on %s of %s does not say which distribution is meant; check the"
                            + " parameter's name, and name the family with the setting margins")
                        .formatted(String.join(" and ", parameters), variable.name())));
  }
}
