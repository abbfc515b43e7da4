package org.freshet.cli.partition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.freshet.cli.TextTable;
import org.freshet.statistics.Figures;

/** Sets of shares side by side, as percentages. */
final class ShareTable {
  private ShareTable() {}

  static String percent(double share) {
    return Figures.fixed(100 * share, 1) + "%";
  }

  static TextTable of(String rowTitle, String columnTitle, Map<String, Double> shares) {
    return of(rowTitle, Map.of(columnTitle, shares));
  }

  /** A column for each set, by its title, and a row for each name in them. */
  static TextTable of(String rowTitle, Map<String, Map<String, Double>> columns) {
    List<String> header = new ArrayList<>(List.of(rowTitle));
    header.addAll(columns.keySet());
    TextTable table = new TextTable(header);
    for (String name :
        columns.values().stream().flatMap(shares -> shares.keySet().stream()).distinct().toList()) {
      List<String> row = new ArrayList<>(List.of(name));
      columns.values().forEach(shares -> row.add(percent(shares.getOrDefault(name, 0.0))));
      table.add(row);
    }
    return table;
  }
}
