package org.freshet.marginalfit;

import java.util.ArrayList;
import java.util.List;
import org.freshet.messages.flood.Variable;
import org.freshet.messages.margin.RankedMargin;
import org.freshet.messages.margin.ShortlistedMargin;
import org.freshet.messages.margin.VariableRanking;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.joint.bayes.ModelPrior;
import org.freshet.statistics.margin.MarginFamily;
import org.freshet.statistics.margin.fit.FitMethod;
import org.freshet.statistics.margin.fit.MarginEstimator;
import org.freshet.statistics.margin.fit.MarginFit;
import org.freshet.statistics.margin.fit.MarginRanking;

/** Chooses the families that a variable's joint models are made of. */
final class Shortlist {
  private static final int LENGTH = 3;
  private static final double LEVEL = 0.05;

  private Shortlist() {}

  /**
   * The families with a free tail and the best others, in the order of the ranking. A record that
   * happens to lack a great flood ranks light, rigid tails first, and intervals from those alone
   * fall short of the truth far too often.
   */
  static List<ShortlistedMargin> best(MarginRanking ranking, Variable variable) {
    boolean overThreshold = variable.threshold() != null;
    List<MarginFit> kept =
        ranking.fits().stream()
            .filter(fit -> !overThreshold && ModelPrior.FREE_TAILS.contains(fit.margin().family()))
            .toList();
    List<MarginFit> others =
        ranking.fits().stream()
            .filter(fit -> !kept.contains(fit) && eligible(fit, overThreshold))
            .limit(LENGTH - kept.size())
            .toList();
    List<ShortlistedMargin> best =
        ranking.fits().stream()
            .filter(fit -> kept.contains(fit) || others.contains(fit))
            .map(fit -> entry(fit.estimator(), variable))
            .toList();
    if (best.isEmpty()) {
      throw new BadInputException("no distribution for floods can be fitted to " + variable.name());
    }
    return best;
  }

  /** The family that the user chose. */
  static List<ShortlistedMargin> fixed(MarginFamily family, Variable variable) {
    return List.of(entry(MarginEstimator.overThreshold(family, variable.threshold()), variable));
  }

  static boolean holds(List<ShortlistedMargin> shortlist, String family) {
    return shortlist.stream().anyMatch(entry -> entry.family().equals(family));
  }

  /** What casts doubt on the shortlisted families. */
  static List<String> warnings(VariableRanking ranking) {
    List<RankedMargin> listed =
        ranking.fits().stream().filter(fit -> holds(ranking.shortlist(), fit.family())).toList();
    List<String> warnings = new ArrayList<>();
    for (RankedMargin fit : listed) {
      String subject = "The " + fit.family() + " distribution of " + ranking.variable();
      if (!fit.method().equals(FitMethod.MLE.id())) {
        warnings.add(
            subject
                + " has no regular maximum of its likelihood, so it is ranked by its L-moment fit"
                + " and its bound is poorly determined.");
      }
      if (!MarginFamily.named(fit.family()).extrapolates()) {
        warnings.add(
            subject + " is not one that floods are extrapolated with: rare values may be far off.");
      }
    }
    if (listed.stream().allMatch(Shortlist::rejected)) {
      warnings.add(
          "The Anderson-Darling test rejects, at 5%, every distribution used for "
              + ranking.variable()
              + " ("
              + String.join(", ", listed.stream().map(RankedMargin::family).toList())
              + "): look at the Q-Q plot before relying on rare values.");
    }
    return warnings;
  }

  /**
   * Values over a threshold begin there, so only the families that do are eligible, the GPD always.
   * Without a threshold the GPD is not: its density is greatest at its lower end.
   */
  private static boolean eligible(MarginFit fit, boolean overThreshold) {
    MarginFamily family = fit.margin().family();
    return overThreshold
        ? fit.estimator().fixedLocation() != null
        : family.extrapolates() && family != MarginFamily.GPD && !fit.fellBack();
  }

  private static ShortlistedMargin entry(MarginEstimator estimator, Variable variable) {
    try {
      return ShortlistedMargin.of(estimator.start(variable.sample()), estimator.fixedLocation());
    } catch (BadInputException cannotFit) {
      throw new BadInputException(
          estimator.family().id()
              + " cannot be fitted to "
              + variable.name()
              + ": "
              + cannotFit.getMessage()
              + "; choose another family with the setting margins",
          cannotFit);
    }
  }

  private static boolean rejected(RankedMargin fit) {
    Double pValue = fit.andersonDarling().pValue();
    return pValue != null && pValue <= LEVEL;
  }
}
