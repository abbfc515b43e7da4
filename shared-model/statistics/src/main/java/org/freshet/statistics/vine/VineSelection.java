package org.freshet.statistics.vine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.copula.CopulaFamily;

/** How a vine is selected for a sample: its structure by Kendall's tau, then each edge's copula. */
public final class VineSelection {
  /** The families from which an edge's copula can be chosen. */
  public static final List<CopulaFamily> FAMILIES =
      Stream.of("independence gaussian t clayton gumbel frank joe bb1 bb6 bb7 bb8".split(" ", -1))
          .map(CopulaFamily::named)
          .toList();

  private static final int MIN_OBSERVATIONS = 10;

  private final VineStructure structure;
  private final int trees;
  private final PairSelection pairs;

  private VineSelection(VineStructure structure, int trees, PairSelection pairs) {
    this.structure = structure;
    this.trees = trees;
    this.pairs = pairs;
  }

  /** A regular vine with all its trees, each edge's copula chosen by AIC from all the families. */
  public static VineSelection defaults() {
    return new VineSelection(
        VineStructure.REGULAR,
        Vine.MAX_VARIABLES,
        new PairSelection(FAMILIES, Criterion.AIC, 1, false));
  }

  public VineSelection withStructure(VineStructure shape) {
    return new VineSelection(shape, trees, pairs);
  }

  public VineSelection withCriterion(Criterion criterion) {
    return with(
        new PairSelection(pairs.families(), criterion, pairs.significance(), pairs.keepsTau()));
  }

  /** Chooses from these of the {@link #FAMILIES}, in any of their rotations. */
  public VineSelection withFamilies(List<CopulaFamily> families) {
    if (families.isEmpty()) {
      throw new BadInputException("a vine needs at least one copula family to choose from");
    }
    for (CopulaFamily family : families) {
      if (!FAMILIES.contains(family)) {
        throw BadInputException.unknown(
            "vine copula", family.id(), FAMILIES.stream().map(CopulaFamily::id).toList());
      }
    }
    List<CopulaFamily> ordered = FAMILIES.stream().filter(families::contains).toList();
    return with(
        new PairSelection(ordered, pairs.criterion(), pairs.significance(), pairs.keepsTau()));
  }

  /** Makes an edge independent unless Kendall's test rejects that at this level, such as 0.05. */
  public VineSelection withIndependenceTest(double significance) {
    if (!(significance > 0 && significance < 1)) {
      throw new BadInputException(
          "the level of the test of independence lies between 0 and 1, not " + significance);
    }
    return with(
        new PairSelection(pairs.families(), pairs.criterion(), significance, pairs.keepsTau()));
  }

  /**
   * Moves each chosen copula from its maximum likelihood to its pairs' Kendall's tau. Where no
   * family is quite right, a few outlying pairs pull the likelihood towards weaker dependence.
   */
  public VineSelection keepingTau() {
    return with(new PairSelection(pairs.families(), pairs.criterion(), pairs.significance(), true));
  }

  /** Fits only this many trees, and leaves the later ones independent. */
  public VineSelection truncatedAfter(int lastTree) {
    if (lastTree < 1) {
      throw new BadInputException("a truncated vine keeps 1 tree or more, not " + lastTree);
    }
    return new VineSelection(structure, lastTree, pairs);
  }

  /** Selects a vine for one column a variable, of values strictly between 0 and 1. */
  public VineFit fit(List<String> variables, double[][] columns) {
    return fit(variables, columns, List.of());
  }

  /**
   * Selects among the vines that can be {@linkplain Vine#sampler(List) drawn} given the known
   * variables. The others form a vine of their own too, unless it is a C-vine, so that draws can be
   * fed back as known without drifting (as in the stationary vines of Nagler et al. 2022).
   */
  public VineFit fit(List<String> variables, double[][] columns, List<String> known) {
    Wiring.checkVariables(variables);
    checkColumns(variables, columns);
    long set = Wiring.setOf(known, variables);
    Stream<VineStructure> shapes =
        structure == VineStructure.BEST
            ? Stream.of(VineStructure.REGULAR, VineStructure.CANONICAL, VineStructure.DRAWABLE)
            : Stream.of(structure);
    return shapes
        .map(shape -> new TreeByTree(pairs, shape, variables, set).fit(columns, trees))
        .min(Comparator.comparingDouble(fit -> fit.score(pairs.criterion())))
        .orElseThrow();
  }

  private static boolean isConstant(double[] values) {
    return Arrays.stream(values).allMatch(value -> value == values[0]);
  }

  private VineSelection with(PairSelection other) {
    return new VineSelection(structure, trees, other);
  }

  private static void checkColumns(List<String> variables, double[][] columns) {
    int rows = columns.length == 0 ? 0 : columns[0].length;
    if (columns.length != variables.size() || Stream.of(columns).anyMatch(c -> c.length != rows)) {
      throw new BadInputException("a vine needs one column a variable, all of one length");
    }
    if (rows < MIN_OBSERVATIONS) {
      throw new BadInputException(
          "a vine needs " + MIN_OBSERVATIONS + " rows or more, and there are " + rows);
    }
    for (int i = 0; i < columns.length; i++) {
      if (isConstant(columns[i])) {
        throw new BadInputException(variables.get(i) + " is the same in every row: leave it out");
      }
      for (int row = 0; row < rows; row++) {
        if (!(columns[i][row] > 0 && columns[i][row] < 1)) {
          throw new BadInputException(
              "%s is %s in row %s, but a uniform value lies strictly between 0 and 1"
                  .formatted(variables.get(i), columns[i][row], row + 1));
        }
      }
    }
  }
}
