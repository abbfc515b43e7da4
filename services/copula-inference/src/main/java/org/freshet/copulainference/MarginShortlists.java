package org.freshet.copulainference;

import java.util.ArrayList;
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
 * The families to try for each variable: the shortlist of the stage before, unless a user's prior
 * settles the family, since a name such as {@code shape} means different things in different ones.
 */
record MarginShortlists(List<List<MarginEstimator>> lists, List<String> warnings) {

  static MarginShortlists of(MarginalFits fits) {
    ModelSettings settings = fits.series().settings().model();
    List<Variable> variables = fits.series().variables();
    List<List<MarginEstimator>> lists = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      Variable variable = variables.get(i);
      List<String> named = parametersWithPriors(variable, settings);
      if (named.isEmpty() || settings.marginOf(i, variables.size()).isPresent()) {
        lists.add(
            fits.rankings().get(i).shortlist().stream().map(ShortlistedMargin::estimator).toList());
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

  /** Whether a name such as {@code peak.shape} is that of one of the variable's parameters. */
  static boolean isParameterOf(Variable variable, String name) {
    return name.substring(0, name.lastIndexOf('.') + 1).equals(variable.name() + ".");
  }

  private static List<String> parametersWithPriors(Variable variable, ModelSettings settings) {
    return settings.priors().keySet().stream()
        .filter(name -> isParameterOf(variable, name))
        .map(name -> name.substring(variable.name().length() + 1))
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
