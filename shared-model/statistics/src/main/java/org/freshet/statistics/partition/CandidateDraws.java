package org.freshet.statistics.partition;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.joint.ModelDraws;

/** One candidate's draws, each with its response and with one number for each part of it. */
final class CandidateDraws {
  private final ModelDraws draws;
  private final double[] bases;
  private final double[] values;
  private final double[][] summaries;

  /** Each of the summaries gives the number by which one part acts on the response. */
  CandidateDraws(
      ModelDraws draws, Response response, List<ToDoubleFunction<JointModel>> summaries) {
    this.draws = draws;
    double eventsPerYear = draws.estimate().eventsPerYear();
    bases = each(draws, response::basis);
    values = Arrays.stream(bases).map(basis -> response.fromBasis(basis, eventsPerYear)).toArray();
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

  /** A column for each part. */
  double[][] summaries() {
    return summaries;
  }
}
