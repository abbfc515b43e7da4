package org.freshet.statistics.joint.bayes;

import static org.freshet.statistics.Figures.percent;
import static org.freshet.statistics.Figures.significant;

/**
 * How much a normal prior did to one parameter. If the posterior is about normal too, its precision
 * is the prior's plus the data's, and its mean is their mean weighted by precision.
 */
record PriorInfluence(String parameter, String family, NormalPrior prior, double mean, double sd) {

  static PriorInfluence of(String parameter, String family, NormalPrior prior, double[] draws) {
    Summary posterior = Summary.of(draws);
    return new PriorInfluence(parameter, family, prior, posterior.mean(), posterior.sd());
  }

  /** Whether the prior gives most of the precision, or moved the mean by a standard deviation. */
  boolean decides() {
    return share() > 0.5 || Math.abs(pull()) > sd;
  }

  String warning(double weight) {
    String effect =
        share() > 0.5
            ? "the record says too little to move it far"
            : "the record alone points to a " + (pull() < 0 ? "greater" : "smaller") + " value";
    return "The prior rather than the data decides "
        + parameter
        + " of the "
        + family
        + ": it is "
        + significant(mean, 3)
        + " under a prior of "
        + significant(prior.mean(), 3)
        + " ± "
        + significant(prior.sd(), 3)
        + ", and "
        + effect
        + ". Candidates with "
        + percent(weight)
        + " of the weight rest on that prior.";
  }

  private double share() {
    return sd * sd / (prior.sd() * prior.sd());
  }

  /** The posterior mean less what the data alone would give. */
  private double pull() {
    return (prior.mean() - mean) * share() / (1 - share());
  }
}
