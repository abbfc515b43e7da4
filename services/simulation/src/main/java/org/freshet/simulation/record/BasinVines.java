package org.freshet.simulation.record;

import java.util.List;
import org.freshet.statistics.dependence.Ranks;
import org.freshet.statistics.vine.Vine;
import org.freshet.statistics.vine.VineSelection;
import org.freshet.statistics.vine.VineStructure;

/** The vine of a basin's flows, fitted to their ranks so that it owes nothing to the margins. */
public final class BasinVines {
  /** The trees that are kept of one day's flows. They are all of them for up to eight gauges. */
  private static final int TREES = 7;

  private BasinVines() {}

  /**
   * A vine that can be drawn given the known variables. With several it keeps every tree, since a
   * gauge far from where the two days join meets its own yesterday only in a late one.
   */
  public static Vine fit(
      VineStructure structure, List<String> names, List<double[]> columns, List<String> known) {
    double[][] ranks = columns.stream().map(Ranks::pseudoObservations).toArray(double[][]::new);
    return VineSelection.defaults()
        .withStructure(structure)
        .truncatedAfter(known.size() > 1 ? Vine.MAX_VARIABLES : TREES)
        .keepingTau()
        .fit(names, ranks, known)
        .vine();
  }
}
