package org.freshet.statistics.partition;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Variance;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.joint.ModelDraws;

/** One candidate's draws, each with its response and with one number for each part of it. */
final class CandidateDraws {
  private final ModelDraws draws;
  private final double[] bases;
  private final double[] values;
  private final double[] usable;
  private final double[][] summaries;

  /** Each of the summaries gives the number by which one part acts on the response. */
  CandidateDraws(
      ModelDraws draws, Response response, List<ToDoubleFunction<JointModel>> summaries) {
    this.draws = draws;
    double eventsPerYear = draws.estimate().eventsPerYear();
    bases = each(draws, response::basis);
    values = Arrays.stream(bases).map(basis -> response.fromBasis(basis, eventsPerYear)).toArray();
    usable = Arrays.stream(values).filter(Response::isUsable).toArray();
    this.summaries = summaries.stream().map(f -> each(draws, f)).toArray(double[][]::new);
  }

  private static double[] each(ModelDraws draws, ToDoubleFunction<JointModel> quantity) {
    return IntStream.range(0, draws.size()).mapToObj(draws::draw).mapToDouble(quantity).toArray();
  }

  ModelDraws draws() {
    return draws;
  }

  double[] bases() {
    return bases;
  }

  double[] values() {
    return values;
  }

  /** The values that can take part in a variance. */
  double[] usable() {
    return usable;
  }

  /** A column for each part. */
  double[][] summaries() {
    return summaries;
  }

  /** The sum of the usable values' squared deviations from their own mean. */
  double sumOfSquares() {
    return usable.length < 2 ? 0 : Variance.of(usable).getAsDouble() * (usable.length - 1);
  }
}
