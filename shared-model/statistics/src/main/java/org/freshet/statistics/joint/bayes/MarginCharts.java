package org.freshet.statistics.joint.bayes;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.joint.bayes.AnchoredChart.Form;
import org.freshet.statistics.margin.fit.MarginEstimator;
import org.jspecify.annotations.Nullable;

/**
 * Each family's default priors and coordinates. Both are scaled to the sample, so a change of unit
 * changes no return period.
 */
final class MarginCharts {
  private static final NormalPrior SKEW = new NormalPrior(1, 1.5);
  private static final NormalPrior SKEW_OF_LOGS = new NormalPrior(0, 0.7);
  private static final Prior WEIBULL_SHAPE = Prior.lognormal(1.75, 0.75);
  private static final double LEAST_WEIBULL_SHAPE = 0.2;
  private static final double GREATEST_WEIBULL_SHAPE = 30;

  /** Ratios of the scale to the standard deviation, and the Gumbel mean's offset in scales. */
  private static final double GUMBEL_SCALE = Math.sqrt(6) / Math.PI;

  private static final double LOGISTIC_SCALE = Math.sqrt(3) / Math.PI;
  private static final double EULER = 0.5772156649015329;

  private MarginCharts() {}

  static Chart of(MarginEstimator choice, double[] values) {
    Summary sample = Summary.of(values);
    double mean = sample.mean();
    double sd = sample.sd();
    return switch (choice.family()) {
      case NORMAL -> SpreadChart.location(mean, sd);
      case LOGISTIC -> SpreadChart.location(mean, LOGISTIC_SCALE * sd);
      case GUMBEL -> SpreadChart.location(mean - EULER * GUMBEL_SCALE * sd, GUMBEL_SCALE * sd);
      case LOGNORMAL -> {
        Summary logs = positive(choice, values, Math::log);
        yield SpreadChart.location(logs.mean(), logs.sd());
      }
      case LOG_LOGISTIC -> {
        // From a shape of 1 down the mean is infinite.
        Summary logs = positive(choice, values, Math::log);
        yield SpreadChart.power(Math.exp(logs.mean()), 1 / (LOGISTIC_SCALE * logs.sd()), 1);
      }
      case EXPONENTIAL -> new LogChart(List.of(1 / positive(choice, values, x -> x).mean()));
      case GAMMA ->
          SpreadChart.gamma(positive(choice, values, x -> x).mean(), Math.pow(mean / sd, 2));
      case INVERSE_GAUSSIAN -> {
        double reciprocal = positive(choice, values, x -> 1 / x).mean();
        yield new LogChart(List.of(mean, 1 / (reciprocal - 1 / mean)));
      }
      case GEV -> new AnchoredChart(Form.GEV, sample, Unknown.TAIL_SHAPE);
      case GPD -> new ParetoChart(sample, choice.fixedLocation());
      case PEARSON3 -> pearson(sample, SKEW);
      case LOG_PEARSON3 -> pearson(positive(choice, values, Math::log10), SKEW_OF_LOGS);
      case WEIBULL -> weibull(sample, choice.fixedLocation());
    };
  }

  private static Chart weibull(Summary sample, @Nullable Double threshold) {
    if (threshold == null) {
      Unknown shape =
          new Unknown(leastPower(sample.least()), GREATEST_WEIBULL_SHAPE, WEIBULL_SHAPE);
      return new AnchoredChart(Form.WEIBULL, sample, shape);
    }
    double excess = sample.mean() - threshold;
    return SpreadChart.power(excess, excess / sample.sd(), LEAST_WEIBULL_SHAPE);
  }

  private static Chart pearson(Summary sample, NormalPrior skew) {
    double lower = -2 / Math.sqrt(leastPower(sample.greatest()));
    double upper = 2 / Math.sqrt(leastPower(sample.least()));
    return new AnchoredChart(Form.PEARSON, sample, new Unknown(lower, upper, skew));
  }

  /**
   * Near its endpoint a Pearson III or Weibull density goes as gap^(a - 1). With m values tied
   * there, the posterior of the gap goes as gap^(m (a - 1)), and is proper only for a > 1 - 1/m.
   * This is the least power a that is allowed: a third of the way from that limit to 1.
   */
  private static double leastPower(Summary.End end) {
    return 1 - 2 / (3.0 * end.ties());
  }

  private static Summary positive(
      MarginEstimator choice, double[] values, DoubleUnaryOperator map) {
    if (Arrays.stream(values).anyMatch(value -> value <= 0)) {
      throw new BadInputException(choice.family().id() + " needs values above zero");
    }
    return Summary.of(Arrays.stream(values).map(map).toArray());
  }
}
