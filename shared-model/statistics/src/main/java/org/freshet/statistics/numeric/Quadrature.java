package org.freshet.statistics.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Adaptive 15-point Gauss-Kronrod integration (Piessens et al. 1983), which Commons Math lacks. */
public final class Quadrature {
  private static final int MOST_PANELS = 60;
  private static final double[] NODES = {
    0.991455371120813,
    0.949107912342759,
    0.864864423359769,
    0.741531185599394,
    0.586087235467691,
    0.405845151377397,
    0.207784955007898,
    0
  };
  private static final double[] KRONROD = {
    0.022935322010529,
    0.063092092629979,
    0.104790010322250,
    0.140653259715526,
    0.169004726639268,
    0.190350578064785,
    0.204432940075299,
    0.209482141084728
  };
  private static final double[] GAUSS = {
    0, 0.129484966168870, 0, 0.279705391489277, 0, 0.381830050505119, 0, 0.417959183673469
  };

  private record Panel(double from, double to, double value, double error) {}

  private Quadrature() {}

  /**
   * The integral, once its 7-point and 15-point estimates agree within either tolerance. For a
   * smooth function the result is far better than that. Each panel is evaluated from left to right.
   */
  public static double integrate(
      DoubleUnaryOperator f, double from, double to, double relative, double absolute) {
    List<Panel> panels = new ArrayList<>();
    panels.add(panel(f, from, to));
    while (true) {
      double value = 0;
      double error = 0;
      int worst = 0;
      for (int i = 0; i < panels.size(); i++) {
        value += panels.get(i).value();
        error += panels.get(i).error();
        worst = panels.get(i).error() > panels.get(worst).error() ? i : worst;
      }
      if (error <= Math.max(absolute, relative * Math.abs(value)) || panels.size() == MOST_PANELS) {
        return value;
      }
      Panel split = panels.get(worst);
      double middle = (split.from() + split.to()) / 2;
      panels.set(worst, panel(f, split.from(), middle));
      panels.add(panel(f, middle, split.to()));
    }
  }

  private static Panel panel(DoubleUnaryOperator f, double from, double to) {
    double middle = (from + to) / 2;
    double half = (to - from) / 2;
    double kronrod = 0;
    double gauss = 0;
    for (int i = -7; i <= 7; i++) {
      int node = 7 - Math.abs(i);
      double value = f.applyAsDouble(middle + half * (i < 0 ? -NODES[node] : NODES[node]));
      kronrod += KRONROD[node] * value;
      gauss += GAUSS[node] * value;
    }
    return new Panel(from, to, kronrod * half, Math.abs((kronrod - gauss) * half));
  }
}
