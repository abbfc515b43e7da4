package org.freshet.statistics.partition;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freshet.statistics.partition.shares.Split;

/** The factors of a design, each with its group. Shares come in this order, interaction last. */
record Factors(List<String> names, List<String> groups) {

  int count() {
    return names.size();
  }

  /** The name of a share. */
  String name(int index) {
    return index < count() ? names.get(index) : Split.INTERACTION;
  }

  Map<String, Double> byName(double[] shares) {
    Map<String, Double> named = new LinkedHashMap<>();
    for (int i = 0; i < shares.length; i++) {
      named.put(name(i), shares[i]);
    }
    return named;
  }

  Map<String, Double> byGroup(double[] shares) {
    Map<String, Double> grouped = new LinkedHashMap<>();
    for (int i = 0; i < shares.length; i++) {
      grouped.merge(i < count() ? groups.get(i) : Split.INTERACTION, shares[i], Double::sum);
    }
    return grouped;
  }
}
