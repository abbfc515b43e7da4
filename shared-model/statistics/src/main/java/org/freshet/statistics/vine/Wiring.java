package org.freshet.statistics.vine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freshet.statistics.BadInputException;

/**
 * How a vine's edges feed one another, whatever their copulas. Each conditional probability F(x |
 * D) has a numbered slot; the first slots are the variables themselves. An edge reads two slots and
 * fills two. A set of variables is the bits of a {@code long}.
 */
final class Wiring {

  /** One end of an edge: it reads F(variable | given) and fills F(variable | given, other end). */
  record End(int variable, int input, int output) {}

  /** The edge at {@code index} in the vine's list. */
  record Link(int index, End first, End second, long given) {
    long variables() {
      return given | bit(first.variable()) | bit(second.variable());
    }
  }

  /** A variable and its edges to those drawn before it, from the first tree up. */
  record Column(int variable, List<Link> links) {}

  private record Conditional(int variable, long given) {}

  private final List<String> variables;
  private final List<Link> links = new ArrayList<>();
  private final int trees;
  private final boolean[] read;

  /** Checks that the edges, which are in the order of their trees, form a regular vine. */
  Wiring(List<String> variables, List<VineEdge> edges) {
    checkVariables(variables);
    this.variables = variables;
    trees = edges.isEmpty() ? 0 : edges.get(edges.size() - 1).tree();
    read = new boolean[variables.size() + 2 * edges.size()];
    Map<Conditional, Integer> slots = new HashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      slots.put(new Conditional(i, 0), i);
    }
    for (VineEdge edge : edges) {
      links.add(link(edge, slots));
    }
    checkTreeSizes(edges);
    if (columns(0).isEmpty()) {
      throw new BadInputException("the edges are not a vine: one of its trees has a cycle");
    }
  }

  static long bit(int variable) {
    return 1L << variable;
  }

  static void checkVariables(List<String> variables) {
    if (variables.isEmpty() || variables.size() > Vine.MAX_VARIABLES) {
      throw new BadInputException(
          "a vine has 1 to " + Vine.MAX_VARIABLES + " variables, not " + variables.size());
    }
    for (String name : variables) {
      if (Collections.frequency(variables, name) > 1) {
        throw new BadInputException("the variable '" + name + "' is named twice");
      }
    }
  }

  /** The set of the named variables. */
  static long setOf(Collection<String> names, List<String> variables) {
    long set = 0;
    for (String name : names) {
      if (!variables.contains(name)) {
        throw BadInputException.unknown("variable", name, variables);
      }
      set |= bit(variables.indexOf(name));
    }
    return set;
  }

  List<Link> links() {
    return links;
  }

  int trees() {
    return trees;
  }

  int slots() {
    return read.length;
  }

  /** Whether any edge reads the slot. */
  boolean isRead(int slot) {
    return read[slot];
  }

  /**
   * An order of drawing that starts with the known variables, if they form a vine of their own
   * (Cooke, Kurowicka and Wilson 2015). It is found from the end, by taking off a variable on which
   * no remaining edge is conditioned.
   */
  Optional<List<Column>> columns(long known) {
    List<Column> order = new ArrayList<>();
    long left = -1L >>> (Long.SIZE - variables.size());
    while (left != 0) {
      long unknown = left & ~known;
      Optional<Column> last = lastColumn(left, unknown == 0 ? left : unknown);
      if (last.isEmpty()) {
        return Optional.empty();
      }
      order.add(0, last.get());
      left &= ~bit(last.get().variable());
    }
    return Optional.of(order);
  }

  private Optional<Column> lastColumn(long left, long candidates) {
    int height = Math.min(trees, Long.bitCount(left) - 1);
    List<Link> remaining = links.stream().filter(link -> (link.variables() & ~left) == 0).toList();
    for (int variable = variables.size() - 1; variable >= 0; variable--) {
      long self = bit(variable);
      if ((candidates & self) != 0) {
        List<Link> own = remaining.stream().filter(link -> (link.variables() & self) != 0).toList();
        if (own.size() == height && isChain(own, self)) {
          return Optional.of(new Column(variable, own));
        }
      }
    }
    return Optional.empty();
  }

  /** Whether each edge is conditioned on just the partners that the variable had before it. */
  private static boolean isChain(List<Link> own, long self) {
    long partners = 0;
    for (Link link : own) {
      if (link.given() != partners) {
        return false;
      }
      partners = link.variables() & ~self;
    }
    return true;
  }

  private Link link(VineEdge edge, Map<Conditional, Integer> slots) {
    List<String> names = new ArrayList<>(List.of(edge.first(), edge.second()));
    names.addAll(edge.given());
    long all = setOf(names, variables);
    if (new HashSet<>(names).size() < names.size()) {
      throw new BadInputException("the edge " + edge.label() + " names a variable twice");
    }
    long given = setOf(edge.given(), variables);
    End first = end(edge, edge.first(), given, all, slots);
    return new Link(links.size(), first, end(edge, edge.second(), given, all, slots), given);
  }

  private End end(
      VineEdge edge, String name, long given, long all, Map<Conditional, Integer> slots) {
    int variable = variables.indexOf(name);
    Integer input = slots.get(new Conditional(variable, given));
    if (input == null) {
      throw new BadInputException(
          "the edge %s does not fit the tree before it, which has no edge that gives %s given %s"
              .formatted(edge.label(), name, String.join(",", edge.given())));
    }
    int output = slots.size();
    if (slots.put(new Conditional(variable, all & ~bit(variable)), output) != null) {
      throw new BadInputException(
          "the edge " + edge.label() + " repeats another or closes a cycle");
    }
    read[input] = true;
    return new End(variable, input, output);
  }

  private void checkTreeSizes(List<VineEdge> edges) {
    int[] sizes = new int[trees + 1];
    edges.forEach(edge -> sizes[edge.tree()]++);
    for (int tree = 1; tree <= trees; tree++) {
      if (sizes[tree] != variables.size() - tree) {
        throw new BadInputException(
            "tree %s of a vine on %s variables needs %s edges, and has %s"
                .formatted(tree, variables.size(), variables.size() - tree, sizes[tree]));
      }
    }
  }
}
