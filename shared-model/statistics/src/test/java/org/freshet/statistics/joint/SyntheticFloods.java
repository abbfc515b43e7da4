package org.freshet.statistics.joint;

import java.util.Arrays;
import java.util.List;
import org.freshet.statistics.ReferenceTable;
import org.freshet.statistics.Seeds;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.joint.fit.Events;
import org.freshet.statistics.joint.fit.ModelChoice;
import org.freshet.statistics.margin.MarginFamily;
import org.freshet.statistics.margin.fit.MarginEstimator;

/** Floods from known models. */
public final class SyntheticFloods {
  public static final List<String> VARIABLES = List.of("peak", "volume");

  /** The model behind the reference tables of floods. */
  public static final JointModel TRUTH =
      JointModel.of(
          1,
          VARIABLES,
          List.of(MarginFamily.GEV.of(820, 290, 0.12), MarginFamily.LOGNORMAL.of(5.1, 0.48)),
          new Dependence.Pair(CopulaFamily.GUMBEL.of(2.4)));

  private SyntheticFloods() {}

  public static Events reference(int size) {
    ReferenceTable table = ReferenceTable.read("floods-" + size + ".csv");
    return Events.of(1, VARIABLES, VARIABLES.stream().map(table::column).toList());
  }

  public static Events peaks(double[] values) {
    return Events.of(1, List.of("peak"), List.of(values));
  }

  public static Events drawn(JointModel model, int size, long seed) {
    double[][] columns = model.dependence().sample(size, Seeds.generator(seed));
    for (int i = 0; i < columns.length; i++) {
      columns[i] = Arrays.stream(columns[i]).map(model.margins().get(i)::quantile).toArray();
    }
    return Events.of(1, model.variables(), Arrays.asList(columns));
  }

  /** The families of a model, with every parameter unknown. */
  public static ModelChoice familiesOf(JointModel model) {
    return new ModelChoice(
        model.margins().stream().map(margin -> MarginEstimator.of(margin.family())).toList(),
        model.dependence());
  }

  public static ModelChoice alone(MarginFamily family) {
    return new ModelChoice(List.of(MarginEstimator.of(family)), new Dependence.None());
  }
}
