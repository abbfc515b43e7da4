package org.freshet.statistics.partition.shares;

import java.util.Map;

/** One method's division of a response's variance. Each map's shares sum to one. */
public interface Split {
  /** The name of the share that the main effects leave. */
  String INTERACTION = "interaction";

  /** The name of the group that holds the parameters of the copula or vine. */
  String DEPENDENCE = "dependence";

  /** Each factor's share, and last that of {@link #INTERACTION}. */
  Map<String, Double> shares();

  /** The same shares summed for each variable, {@link #DEPENDENCE} and {@link #INTERACTION}. */
  Map<String, Double> groups();
}
