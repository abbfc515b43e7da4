package org.freshet.statistics.joint;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.freshet.statistics.BadInputException;

/**
 * A model's point estimate with equally likely draws of its parameters, from a posterior or a
 * bootstrap. Without draws the estimate is the one draw, so that an interval has no width.
 *
 * <p>Draws pooled over several models are a list of these, with sizes in proportion to the weights.
 */
public final class ModelDraws {
  private final JointModel estimate;
  private final List<String> drawnParameters;
  private final List<JointModel> draws;

  private ModelDraws(JointModel estimate, List<String> drawnParameters, List<JointModel> draws) {
    this.estimate = estimate;
    this.drawnParameters = List.copyOf(drawnParameters);
    this.draws = List.copyOf(draws);
  }

  /** A model without draws. */
  public static ModelDraws of(JointModel estimate) {
    return new ModelDraws(estimate, List.of(), List.of(estimate));
  }

  /** A column of draws for each named parameter. The other parameters keep their estimates. */
  public static ModelDraws of(
      JointModel estimate, List<String> parameters, List<double[]> columns) {
    if (parameters.isEmpty()) {
      return of(estimate);
    }
    List<String> names = estimate.parameterNames();
    int[] positions = parameters.stream().mapToInt(name -> position(names, name)).toArray();
    int size = commonLength(parameters, columns);
    List<JointModel> draws = new ArrayList<>(size);
    double[] values = estimate.parameters();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < positions.length; j++) {
        values[positions[j]] = columns.get(j)[i];
      }
      try {
        draws.add(estimate.withParameters(values));
      } catch (BadInputException e) {
        throw new BadInputException("draw " + (i + 1) + " is invalid: " + e.getMessage(), e);
      }
    }
    return new ModelDraws(estimate, names.stream().filter(parameters::contains).toList(), draws);
  }

  public JointModel estimate() {
    return estimate;
  }

  public boolean hasDraws() {
    return !drawnParameters.isEmpty();
  }

  /** The parameters that vary from draw to draw, in the model's order. */
  public List<String> drawnParameters() {
    return drawnParameters;
  }

  public int size() {
    return draws.size();
  }

  public JointModel draw(int index) {
    return draws.get(index);
  }

  /** One parameter's value in every draw. */
  public double[] column(String parameter) {
    int position = position(estimate.parameterNames(), parameter);
    return draws.stream().mapToDouble(draw -> draw.parameters()[position]).toArray();
  }

  /** At most {@code count} of the draws, evenly spaced. */
  public ModelDraws thinned(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("at least one draw must be kept");
    }
    if (count >= size()) {
      return this;
    }
    List<JointModel> kept =
        IntStream.range(0, count).mapToObj(i -> draw((int) ((i + 0.5) * size() / count))).toList();
    return new ModelDraws(estimate, drawnParameters, kept);
  }

  /**
   * The draws to six significant digits, which halves their length as text. A parameter that lies
   * far from zero for its spread keeps more: a rounding error stays under 1/10,000 of its range.
   */
  public ModelDraws rounded() {
    return of(
        estimate,
        drawnParameters,
        drawnParameters.stream().map(this::column).map(ModelDraws::rounded).toList());
  }

  private static double[] rounded(double[] column) {
    DoubleSummaryStatistics span = Arrays.stream(column).summaryStatistics();
    double range = span.getMax() - span.getMin();
    if (range == 0) {
      return column;
    }
    double size = Math.max(Math.abs(span.getMin()), Math.abs(span.getMax()));
    MathContext digits =
        new MathContext(5 + (int) Math.max(1, Math.ceil(Math.log10(size / range))));
    return Arrays.stream(column)
        .map(x -> BigDecimal.valueOf(x).round(digits).doubleValue())
        .toArray();
  }

  private static int position(List<String> names, String name) {
    int position = names.indexOf(name);
    if (position < 0) {
      throw BadInputException.unknown("parameter", name, names);
    }
    return position;
  }

  private static int commonLength(List<String> parameters, List<double[]> columns) {
    int size = columns.get(0).length;
    for (int j = 0; j < parameters.size(); j++) {
      int length = columns.get(j).length;
      if (length == 0) {
        throw new BadInputException(parameters.get(j) + " has no draws");
      }
      if (length != size) {
        throw new BadInputException(
            parameters.get(j)
                + " has "
                + length
                + " draws and "
                + parameters.get(0)
                + " has "
                + size
                + "; every parameter needs the same number");
      }
    }
    return size;
  }
}
