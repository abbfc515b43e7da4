package org.freshet.marginalfit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.freshet.statistics.margin.fit.GoodnessOfFit;

/** The sample's side of the P-P and Q-Q plots: values in rising order, and their probabilities. */
record PlotPoints(List<Double> observed, List<Double> positions) {

  /**
   * Of a sample too long to draw, a third of the points are its largest, the rest evenly spread.
   */
  static PlotPoints of(double[] values, int most) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int n = sorted.length;
    int count = Math.min(n, most);
    int spread = count - count / 3;
    long below = (long) n - count / 3;
    List<Integer> indices =
        IntStream.range(0, count)
            .mapToObj(i -> i < spread ? (int) (i * below / spread) : n - count + i)
            .toList();
    return new PlotPoints(
        indices.stream().map(i -> sorted[i]).toList(),
        indices.stream().map(i -> GoodnessOfFit.plottingPosition(i + 1, n)).toList());
  }
}
