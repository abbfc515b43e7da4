package org.freshet.statistics.joint.bootstrap;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.margin.Margin;

/** How a bootstrap makes records like the observed one. */
public enum Resampling {
  /** Whole events drawn with replacement, as by Fan et al. (2019). */
  EVENTS,
  /** Events simulated from the fitted model, as Brunner, Seibert and Favre (2016) describe. */
  PARAMETRIC;

  /** One column for each variable, as long as the observed ones. */
  double[][] draw(double[][] observed, JointModel fitted, UniformRandomProvider random) {
    int size = observed[0].length;
    double[][] columns = new double[observed.length][];
    if (this == EVENTS) {
      int[] picks = random.ints(size, 0, size).toArray();
      Arrays.setAll(columns, i -> Arrays.stream(picks).mapToDouble(k -> observed[i][k]).toArray());
      return columns;
    }
    double[][] uniforms = fitted.dependence().sample(size, random);
    for (int i = 0; i < columns.length; i++) {
      Margin margin = fitted.margins().get(i);
      columns[i] = Arrays.stream(uniforms[i]).map(margin::quantile).toArray();
    }
    return columns;
  }
}
