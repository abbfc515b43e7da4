package org.freshet.statistics.partition;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.freshet.statistics.Progress;
import org.freshet.statistics.partition.shares.Split;

/** Designs of plain functions, whose factors are a, b, c and so on. */
final class Grids {
  private Grids() {}

  static Factors factors(int count) {
    List<String> names = List.of("a", "b", "c", "d", "e", "f").subList(0, count);
    return new Factors(names, names);
  }

  static Factorial of(ToDoubleFunction<int[]> response, int... levels) {
    double[][] values = Arrays.stream(levels).mapToObj(double[]::new).toArray(double[][]::new);
    return new Factorial(
        factors(levels.length), values, Grid.of(levels, response, Progress.SILENT));
  }

  static double[] shares(Split split) {
    return split.shares().values().stream().mapToDouble(Double::doubleValue).toArray();
  }
}
