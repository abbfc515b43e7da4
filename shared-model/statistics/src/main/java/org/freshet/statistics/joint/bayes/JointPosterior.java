package org.freshet.statistics.joint.bayes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.joint.ModelDraws;
import org.freshet.statistics.joint.fit.ModelChoice;
import org.freshet.statistics.mcmc.Posterior;
import org.freshet.statistics.mcmc.diagnostics.Convergence;

/** One candidate's posterior, with its point estimate and its DIC (Spiegelhalter et al. 2002). */
public final class JointPosterior {
  private final ModelChoice choice;
  private final JointTarget target;
  private final Posterior posterior;
  private final JointModel estimate;
  private final double meanDeviance;
  private final double effectiveParameters;

  JointPosterior(ModelChoice choice, JointTarget target, Posterior posterior) {
    this.choice = choice;
    this.target = target;
    this.posterior = posterior;
    int size = posterior.size();
    double[] mean = new double[target.dimension()];
    double[] deviances = new double[size];
    int top = 0;
    for (int i = 0; i < size; i++) {
      double[] point = posterior.point(i);
      for (int j = 0; j < mean.length; j++) {
        mean[j] += point[j] / size;
      }
      deviances[i] = -2 * (posterior.logDensity(i) - target.logPrior(point));
      top = posterior.logDensity(i) > posterior.logDensity(top) ? i : top;
    }
    Summary deviance = Summary.of(deviances);
    double atMean = target.logDensity(mean);
    double plugIn = deviance.mean() + 2 * (atMean - target.logPrior(mean));
    // The mean of the coordinates keeps the data inside the support, but may lie off a bent ridge
    // or between two modes. Then half the variance of the deviance stands in (Gelman et al. 2004).
    double standIn = Math.min(mean.length, deviance.sd() * deviance.sd() / 2);
    boolean central = plugIn >= standIn / 2;
    this.estimate = target.model(central ? mean : posterior.point(top));
    this.meanDeviance = deviance.mean();
    this.effectiveParameters = central ? plugIn : standIn;
  }

  public ModelChoice choice() {
    return choice;
  }

  /** The names of the parameters that were sampled, in the order of {@link #convergence}. */
  public List<String> parameterNames() {
    return target.names();
  }

  public double dic() {
    return meanDeviance + effectiveParameters;
  }

  /** The DIC's p_D: about the number of parameters, and less where priors decide some. */
  double effectiveParameters() {
    return effectiveParameters;
  }

  public Convergence convergence() {
    return posterior.convergence();
  }

  /** The estimate with at most {@code count} draws, evenly spaced along the chains. */
  public ModelDraws draws(int count) {
    Posterior thinned = posterior.thinned(count);
    List<double[]> columns =
        IntStream.range(0, target.dimension()).mapToObj(thinned::column).toList();
    return ModelDraws.of(estimate, target.names(), columns);
  }

  /** The parameters that owe more to their prior than to the data. */
  List<PriorInfluence> priorInfluences() {
    List<PriorInfluence> influences = new ArrayList<>();
    for (int j = 0; j < target.dimension(); j++) {
      if (target.unknowns().get(j).prior() instanceof NormalPrior prior) {
        influences.add(
            PriorInfluence.of(
                target.names().get(j), choice.familyOf(j), prior, posterior.column(j)));
      }
    }
    return influences.stream().filter(PriorInfluence::decides).toList();
  }
}
