package org.freshet.statistics.vine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Spanning trees of great weight. The weights are a symmetric matrix of numbers from 0 to 1, with
 * NaN where two nodes may not be joined. The nodes of known variables always form a tree among
 * themselves, and so do those of unknown variables, except in a star.
 */
final class Trees {
  /** Whether a node's variables are all known, all unknown, or some of each. */
  enum Side {
    KNOWN,
    UNKNOWN,
    MIXED
  }

  /** An edge between two nodes. */
  record Join(int from, int to) {}

  private final double[][] weights;
  private final Side[] sides;
  private final int size;

  Trees(double[][] weights, Side[] sides) {
    this.weights = weights;
    this.sides = sides;
    size = sides.length;
  }

  /** The heaviest tree, by Kruskal's method. */
  List<Join> heaviest() {
    List<Join> allowed = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      for (int j = i + 1; j < size; j++) {
        if (!Double.isNaN(weights[i][j])) {
          allowed.add(new Join(i, j));
        }
      }
    }
    allowed.sort(Comparator.comparingDouble(join -> -weight(join.from(), join.to())));
    int[] group = IntStream.range(0, size).toArray();
    List<Join> tree = new ArrayList<>();
    for (Join join : allowed) {
      int kept = group[join.from()];
      int merged = group[join.to()];
      if (kept != merged) {
        tree.add(join);
        Arrays.setAll(group, node -> group[node] == merged ? kept : group[node]);
      }
    }
    return tree;
  }

  /** The heaviest star. Every pair of nodes must be allowed. */
  List<Join> star() {
    int root = roots().boxed().max(Comparator.comparingDouble(this::summedWeight)).orElseThrow();
    return IntStream.range(0, size)
        .filter(i -> i != root)
        .mapToObj(i -> new Join(root, i))
        .toList();
  }

  /**
   * A heavy path: the best of those that start at each node, go to the nearest neighbour, and are
   * then improved by reversing stretches (2-opt). Every pair of nodes must be allowed.
   */
  List<Join> path() {
    List<Integer> best =
        roots()
            .mapToObj(start -> improved(nearestNeighbours(start)))
            .max(Comparator.comparingDouble(this::pathWeight))
            .orElseThrow();
    return IntStream.range(1, size).mapToObj(i -> new Join(best.get(i - 1), best.get(i))).toList();
  }

  /** The known nodes, or all if none is. */
  private IntStream roots() {
    boolean any = IntStream.range(0, size).anyMatch(node -> sides[node] == Side.KNOWN);
    return IntStream.range(0, size).filter(node -> sides[node] == Side.KNOWN || !any);
  }

  private List<Integer> nearestNeighbours(int start) {
    List<Integer> path = new ArrayList<>(List.of(start));
    while (path.size() < size) {
      int last = path.get(path.size() - 1);
      path.add(
          IntStream.range(0, size)
              .boxed()
              .filter(node -> !path.contains(node))
              .max(Comparator.comparingDouble(node -> weight(last, node)))
              .orElseThrow());
    }
    return path;
  }

  private List<Integer> improved(List<Integer> path) {
    boolean gained = true;
    while (gained) {
      gained = false;
      for (int i = 0; i < size; i++) {
        for (int j = i + 1; j < size; j++) {
          double before = along(path, i - 1, i) + along(path, j, j + 1);
          if (along(path, i - 1, j) + along(path, i, j + 1) > before + 1e-9) {
            Collections.reverse(path.subList(i, j + 1));
            gained = true;
          }
        }
      }
    }
    return path;
  }

  private double along(List<Integer> path, int from, int to) {
    return from < 0 || to >= size ? 0 : weight(path.get(from), path.get(to));
  }

  private double pathWeight(List<Integer> path) {
    return IntStream.range(1, size).mapToDouble(i -> along(path, i - 1, i)).sum();
  }

  private double summedWeight(int node) {
    return IntStream.range(0, size).filter(i -> i != node).mapToDouble(i -> weights[node][i]).sum();
  }

  /** An edge within one side outweighs any tree of the others. */
  private double weight(int from, int to) {
    return weights[from][to] + (sides[from] == sides[to] && sides[from] != Side.MIXED ? size : 0);
  }
}
