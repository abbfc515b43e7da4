package org.freshet.statistics.risk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Interval;
import org.freshet.statistics.Quantiles;
import org.freshet.statistics.copula.Copula;
import org.freshet.statistics.joint.Dependence;
import org.freshet.statistics.joint.JointModel;
import org.freshet.statistics.margin.Margin;

/**
 * The structure-based return period: how often a structure's response g passes a value z.
 *
 * <p>The curve g = z belongs to the structure alone, so it is traced once, through a grid of each
 * variable. Each draw then sums its probability over the strips above the curve. That needs no
 * density and no simulation, and is within about 0.1% however rare the failure.
 */
public final class StructureRisk {
  /** Grids run from probability 10⁻⁴ to 1 - 10⁻¹² in equal steps of the logistic score. */
  private static final double GRID_STEP = 0.1;

  private static final int LOWEST_NODE = -92;
  private static final int HIGHEST_NODE = 276;
  private static final BrentSolver SOLVER = new BrentSolver(1e-9, Double.MIN_NORMAL, 0);

  private record Node(double first, double second) {}

  private final JointModel estimate;
  private final PooledRisk pool;
  private final Structure structure;
  private final double[] firstGrid;
  private final double[] secondGrid;

  private StructureRisk(JointModel estimate, PooledRisk pool, Structure structure) {
    this.estimate = estimate;
    this.pool = pool;
    this.structure = structure;
    this.firstGrid = grid(estimate, pool, 0);
    this.secondGrid = grid(estimate, pool, 1);
  }

  public static StructureRisk of(JointModel estimate, PooledRisk pool, Structure structure) {
    if (estimate.variables().size() != 2) {
      throw new BadInputException(
          "structure: needs a model of two variables, but this one has "
              + String.join(", ", estimate.variables()));
    }
    return new StructureRisk(estimate, pool, structure);
  }

  /** How likely a greater response than this is. */
  public Exceedance exceedance(double response) {
    List<Node> curve = curve(response);
    return pool.exceedance(model -> probability(model, curve, response));
  }

  /** The response that is passed once in so many years on average. */
  public Interval returnLevel(double returnPeriod) {
    double p = Recurrence.probability(estimate.eventsPerYear(), returnPeriod);
    double[] start = Recurrence.levels(estimate, returnPeriod);
    Axis first = Axis.of(estimate.margins().get(0), p);
    Axis second = Axis.of(estimate.margins().get(1), p);
    DoubleUnaryOperator response =
        s -> structure.response(first.shifted(start[0], s), second.shifted(start[1], s));
    if (pool.draws().size() == 1) {
      return Interval.of(levelAt(0.5, p, response));
    }
    return new Interval(
        levelAt(0.5, p, response), levelAt(0.05, p, response), levelAt(0.95, p, response));
  }

  /** A quantile of the draws' return levels lies where that quantile of their probability is p. */
  private double levelAt(double share, double p, DoubleUnaryOperator response) {
    DoubleUnaryOperator excess =
        s -> {
          double z = response.applyAsDouble(s);
          List<Node> curve = curve(z);
          double[] draws = pool.each(model -> probability(model, curve, z));
          return Math.log(Quantiles.of(draws, share)[0] / p);
        };
    double shift = FallingRoot.of(excess, 0, 1e-3);
    return shift == Double.POSITIVE_INFINITY
        ? shift
        : response.applyAsDouble(Double.isFinite(shift) ? shift : -FallingRoot.REACH);
  }

  /** The estimate's grid, and beyond its 100-event level that of the draw with the longest tail. */
  private static double[] grid(JointModel estimate, PooledRisk pool, int variable) {
    Margin usual = estimate.margins().get(variable);
    Margin longest =
        pool.draws().stream()
            .map(draw -> draw.margins().get(variable))
            .max(Comparator.comparingDouble(margin -> margin.inverseSurvival(1e-6)))
            .orElse(usual);
    double handover = usual.inverseSurvival(0.01);
    return DoubleStream.concat(nodes(usual), nodes(longest).filter(x -> x > handover))
        .filter(Double::isFinite)
        .sorted()
        .distinct()
        .toArray();
  }

  private static DoubleStream nodes(Margin margin) {
    return IntStream.rangeClosed(LOWEST_NODE, HIGHEST_NODE)
        .mapToDouble(k -> margin.inverseSurvival(CriticalLevel.tail(k * GRID_STEP)));
  }

  /** Where g = z crosses the lines of both grids, from the upper left to the lower right. */
  private List<Node> curve(double z) {
    List<Node> nodes = new ArrayList<>();
    for (double x : firstGrid) {
      crossing(y -> structure.response(x, y) - z, secondGrid)
          .ifPresent(y -> nodes.add(new Node(x, y)));
    }
    for (double y : secondGrid) {
      crossing(x -> structure.response(x, y) - z, firstGrid)
          .ifPresent(x -> nodes.add(new Node(x, y)));
    }
    // The difference orders level and upright stretches too, where one value alone only jitters.
    double aspect = estimateRange(0) / estimateRange(1);
    nodes.sort(Comparator.comparingDouble(node -> node.first() - aspect * node.second()));
    return nodes;
  }

  private double estimateRange(int variable) {
    Margin margin = estimate.margins().get(variable);
    return margin.quantile(0.75) - margin.quantile(0.25);
  }

  private static OptionalDouble crossing(DoubleUnaryOperator rising, double[] grid) {
    int low = 0;
    int high = grid.length - 1;
    if (rising.applyAsDouble(grid[low]) > 0 || rising.applyAsDouble(grid[high]) <= 0) {
      return OptionalDouble.empty();
    }
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (rising.applyAsDouble(grid[middle]) > 0) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return OptionalDouble.of(SOLVER.findRoot(rising, grid[low], grid[high]));
  }

  private double probability(JointModel model, List<Node> curve, double z) {
    if (curve.isEmpty()) {
      return structure.response(firstGrid[0], secondGrid[0]) > z ? 1 : 0;
    }
    Copula copula = ((Dependence.Pair) model.dependence()).copula();
    double a = 1;
    double b = model.margins().get(1).survival(curve.get(0).second());
    double sum = 0;
    for (Node node : curve) {
      double nextA = model.margins().get(0).survival(node.first());
      double nextB = model.margins().get(1).survival(node.second());
      double middle = Math.sqrt(b * nextB);
      // A strip holds no more than either of its sides allows; most hold nothing that counts.
      if (Math.min(a - nextA, middle) > 1e-9 * sum + 1e-16) {
        sum +=
            EventProbability.ofPair(Scenario.AND, copula, a, middle)
                - EventProbability.ofPair(Scenario.AND, copula, nextA, middle);
      }
      a = nextA;
      b = nextB;
    }
    return Math.min(1, Math.max(0, sum + a));
  }
}
