package org.freshet.statistics.mcmc;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.freshet.statistics.mcmc.diagnostics.Convergence;
import org.jspecify.annotations.Nullable;

/** The draws of a run after burn-in, chain after chain. */
public final class Posterior {
  private final List<List<State>> chains;
  private final List<State> draws;
  private @Nullable Convergence convergence;

  Posterior(List<List<State>> chains) {
    this(chains, chains.stream().flatMap(List::stream).toList(), null);
  }

  private Posterior(
      List<List<State>> chains, List<State> draws, @Nullable Convergence convergence) {
    this.chains = chains;
    this.draws = draws;
    this.convergence = convergence;
  }

  public int size() {
    return draws.size();
  }

  /** The parameters of one draw. */
  public double[] draw(int index) {
    return draws.get(index).parameters().clone();
  }

  /** One parameter's value in every draw. */
  public double[] column(int parameter) {
    return values(draws, parameter);
  }

  /** A draw in the target's coordinates. */
  public double[] point(int index) {
    return draws.get(index).point().clone();
  }

  /** The target's log density at {@link #point}. */
  public double logDensity(int index) {
    return draws.get(index).logDensity();
  }

  /** At most {@code count} draws, evenly spaced. The convergence stays that of the whole run. */
  public Posterior thinned(int count) {
    if (count >= size()) {
      return this;
    }
    List<State> spaced =
        IntStream.range(0, count)
            .mapToObj(i -> draws.get((int) ((i + 0.5) * size() / count)))
            .toList();
    return new Posterior(chains, spaced, convergence);
  }

  /** The diagnostics of each parameter. */
  public Convergence convergence() {
    if (convergence == null) {
      List<double[][]> traces = new ArrayList<>();
      int count = draws.get(0).parameters().length;

      for (int j = 0; j < count; j++) {
        double[][] trace = new double[chains.size()][];
        for (int chain = 0; chain < trace.length; chain++) {
          trace[chain] = values(chains.get(chain), j);
        }
        traces.add(trace);
      }
      convergence = Convergence.of(traces);
    }
    return convergence;
  }

  private static double[] values(List<State> states, int parameter) {
    double[] values = new double[states.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = states.get(i).parameters()[parameter];
    }
    return values;
  }
}
