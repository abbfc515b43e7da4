package org.freshet.cli.basin;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.freshet.cli.TextTable;
import org.freshet.statistics.Figures;
import org.freshet.statistics.copula.Copula;
import org.freshet.statistics.vine.VineEdge;

/** A vine's edges as a table. */
final class VineText {
  private VineText() {}

  static TextTable edges(List<VineEdge> edges) {
    TextTable table =
        new TextTable("tree", "edge", "copula", "rotation", "parameters", "tau", "upper tail");
    for (VineEdge edge : edges) {
      Copula copula = edge.copula();
      table.add(
          Integer.toString(edge.tree()),
          edge.label(),
          copula.family().id(),
          Integer.toString(copula.rotation()),
          Arrays.stream(copula.parameters())
              .mapToObj(parameter -> Figures.significant(parameter, 4))
              .collect(Collectors.joining(", ")),
          Figures.fixed(copula.kendallTau(), 3),
          Figures.fixed(copula.upperTailDependence(), 3));
    }
    return table;
  }
}
