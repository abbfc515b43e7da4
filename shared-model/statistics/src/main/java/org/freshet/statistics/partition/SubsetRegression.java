package org.freshet.statistics.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.freshet.statistics.numeric.DotProduct;

/**
 * Var(E[Y | X_S]) / Var(Y) for every subset S of the inputs, as the adjusted R² of a polynomial in
 * those inputs.
 *
 * <p>All subsets share one matrix of cross-products. They are visited depth first, so adding an
 * input only adds the rows of its own terms to the Cholesky factor.
 */
final class SubsetRegression {
  private static final int ROWS_A_TERM = 4;
  private static final int MOST_TERMS = 250;
  private static final int HIGHEST_DEGREE = 4;

  /** A term of unit length that has less than this outside the span of the others adds nothing. */
  private static final double LEAST_PIVOT = 1e-9;

  private final int inputs;
  private final int rows;
  private final List<Term> terms = new ArrayList<>();
  private final double[][] products;
  private final double[] targets;
  private final double[][] cholesky;
  private final double[] projections;
  private final int[] chosen;
  private final double[] explained;

  private SubsetRegression(double[][] columns, double[] response) {
    inputs = columns.length;
    rows = response.length;
    double[] ones = new double[rows];
    Arrays.fill(ones, 1);
    double[][] scaled = Arrays.stream(columns).map(SubsetRegression::unit).toArray(double[][]::new);
    addTerms(scaled, ones, 0, 0, degree(inputs, rows));
    double[] y = unit(response);
    int count = terms.size();
    products = new double[count][count];
    targets = new double[count];
    for (int i = 0; i < count; i++) {
      targets[i] = DotProduct.of(terms.get(i).values, y, rows);
      for (int j = 0; j <= i; j++) {
        products[i][j] = DotProduct.of(terms.get(i).values, terms.get(j).values, rows);
        products[j][i] = products[i][j];
      }
    }
    cholesky = new double[count][count];
    projections = new double[count];
    chosen = new int[count];
    explained = new double[1 << inputs];
  }

  /** The fewest rows from which this many inputs can be judged. */
  static int leastRows(int inputs) {
    return ROWS_A_TERM * (inputs + 1);
  }

  /** The explained share of each subset, whose members are the set bits of its index. */
  static double[] of(double[][] columns, double[] response) {
    SubsetRegression regression = new SubsetRegression(columns, response);
    regression.extend(0, 0, 0, 0);
    return regression.explained;
  }

  /** The highest degree that the rows can bear. */
  private static int degree(int inputs, int rows) {
    int most = Math.min(MOST_TERMS, rows / ROWS_A_TERM);
    int degree = HIGHEST_DEGREE;
    while (degree > 1 && CombinatoricsUtils.binomialCoefficient(inputs + degree, degree) > most) {
      degree--;
    }
    return degree;
  }

  /** Adds every product of a term with up to {@code degree} more inputs, none before the first. */
  private void addTerms(double[][] columns, double[] term, int members, int first, int degree) {
    for (int input = first; degree > 0 && input < inputs; input++) {
      double[] product = new double[rows];
      for (int row = 0; row < rows; row++) {
        product[row] = term[row] * columns[input][row];
      }
      terms.add(new Term(members | 1 << input, unit(product)));
      addTerms(columns, product, members | 1 << input, input, degree - 1);
    }
  }

  private void extend(int subset, int next, int size, double fit) {
    explained[subset] = 1 - Math.max(0, 1 - fit) * (rows - 1) / (rows - 1 - size);
    for (int input = next; input < inputs; input++) {
      int larger = subset | 1 << input;
      int grown = size;
      double better = fit;
      for (int term = 0; term < terms.size(); term++) {
        int members = terms.get(term).members;
        if ((members & ~subset) == 1 << input && append(term, grown)) {
          better += projections[grown] * projections[grown];
          grown++;
        }
      }
      extend(larger, input + 1, grown, better);
    }
  }

  /** Makes a term the factor's row at this position, unless the rows before already span it. */
  private boolean append(int term, int position) {
    double[] row = cholesky[position];
    for (int i = 0; i < position; i++) {
      row[i] = (products[term][chosen[i]] - DotProduct.of(row, cholesky[i], i)) / cholesky[i][i];
    }
    double pivot = products[term][term] - DotProduct.of(row, row, position);
    if (!(pivot > LEAST_PIVOT)) {
      return false;
    }
    row[position] = Math.sqrt(pivot);
    projections[position] =
        (targets[term] - DotProduct.of(row, projections, position)) / row[position];
    chosen[position] = term;
    return true;
  }

  /** Centred and of length one, or all 0 if the values do not vary. */
  private static double[] unit(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    double mean = sum / values.length;
    double[] centred = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      centred[i] = values[i] - mean;
    }
    double squares = DotProduct.of(centred, centred, centred.length);
    double scale = Grid.varies(mean, squares / values.length) ? 1 / Math.sqrt(squares) : 0;
    for (int i = 0; i < values.length; i++) {
      centred[i] *= scale;
    }
    return centred;
  }

  /** A product of inputs, which are the set bits of {@code members}. */
  private static final class Term {
    private final int members;
    private final double[] values;

    Term(int members, double[] values) {
      this.members = members;
      this.values = values;
    }
  }
}
