package org.freshet.statistics.joint.bootstrap;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.freshet.statistics.copula.Copula;
import org.freshet.statistics.copula.PairSample;
import org.freshet.statistics.copula.fit.CopulaFit;
import org.freshet.statistics.dependence.Ranks;
import org.freshet.statistics.joint.Dependence;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.joint.fit.Events;
import org.freshet.statistics.joint.fit.ModelChoice;
import org.freshet.statistics.margin.fit.FitMethod;
import org.freshet.statistics.margin.fit.MarginFit;

/** Each margin by maximum likelihood, and then each copula by maximum likelihood on the ranks. */
final class TwoStageFit {
  private final List<MarginFit> margins = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();
  private final JointModel model;

  /** A fitted copula and the pairs that it was fitted to. */
  private record Edge(Copula copula, PairSample pairs) {}

  /** Fits columns that stand in for those of the events. */
  TwoStageFit(Events events, ModelChoice choice, double[][] columns) {
    for (int i = 0; i < columns.length; i++) {
      margins.add(choice.margins().get(i).fit(FitMethod.MLE, columns[i]));
    }
    if (choice.dependence() instanceof Dependence.Pair pair) {
      refit(pair.copula(), PairSample.ranked(columns[0], columns[1]));
    }
    double[] parameters =
        edges.stream().flatMapToDouble(e -> DoubleStream.of(e.copula().parameters())).toArray();
    this.model =
        JointModel.of(
            events.perYear(),
            events.variables(),
            margins.stream().map(MarginFit::margin).toList(),
            choice.dependence().withParameters(parameters));
  }

  JointModel model() {
    return model;
  }

  /** The Anderson-Darling statistic of each margin, then the Cramér-von Mises of each copula. */
  double[] distances() {
    return DoubleStream.concat(
            margins.stream().mapToDouble(fit -> fit.goodness().andersonDarling()),
            edges.stream().mapToDouble(TwoStageFit::cramerVonMises))
        .toArray();
  }

  private void refit(Copula start, PairSample pairs) {
    edges.add(new Edge(CopulaFit.refit(start, pairs).copula(), pairs));
  }

  private static double cramerVonMises(Edge edge) {
    double[] fitted = edge.pairs().cdf(edge.copula());
    int[] counts = Ranks.jointCounts(edge.pairs().first(), edge.pairs().second());
    double sum = 0;
    for (int i = 0; i < fitted.length; i++) {
      sum += Math.pow(fitted[i] - (double) counts[i] / fitted.length, 2);
    }
    return sum;
  }
}
