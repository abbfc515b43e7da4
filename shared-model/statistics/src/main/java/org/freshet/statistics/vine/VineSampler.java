package org.freshet.statistics.vine;

import static org.freshet.statistics.vine.Vine.inside;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.freshet.statistics.vine.Wiring.Column;
import org.freshet.statistics.vine.Wiring.End;
import org.freshet.statistics.vine.Wiring.Link;

/**
 * Draws from a vine, one variable after another, by the inverse Rosenblatt transform. It keeps its
 * working space, so each thread needs its own.
 */
public final class VineSampler {

  /** An edge of the variable being drawn. */
  private record Rung(Step step, End own, End partner) {}

  private final int[] order;
  private final Rung[][] rungs;
  private final int known;
  private final double[] slots;
  private final boolean[] needed;
  private double rarest;

  VineSampler(Vine vine, List<Column> columns, int known, int slotCount) {
    this.known = known;
    order = columns.stream().mapToInt(Column::variable).toArray();
    rungs =
        columns.stream()
            .map(c -> c.links().stream().map(l -> rung(vine, l, c.variable())).toArray(Rung[]::new))
            .toArray(Rung[][]::new);
    slots = new double[slotCount];
    needed = new boolean[slotCount];
    for (Rung[] column : rungs) {
      for (Rung rung : column) {
        needed[rung.own().input()] = true;
        needed[rung.partner().input()] = true;
      }
    }
  }

  private static Rung rung(Vine vine, Link link, int variable) {
    boolean first = link.first().variable() == variable;
    Step step = new Step(vine.edges().get(link.index()).copula(), first);
    return first
        ? new Rung(step, link.first(), link.second())
        : new Rung(step, link.second(), link.first());
  }

  /**
   * Fills {@code u} with one draw. The values of the known variables are read from it, and stay.
   */
  public void draw(UniformRandomProvider random, double[] u) {
    for (int position = 0; position < order.length; position++) {
      int variable = order[position];
      if (position < known) {
        observe(position, u[variable]);
      } else {
        u[variable] = place(position, random.nextDouble());
      }
    }
  }

  /**
   * Takes no known variable, given other known ones, to be rarer than this, and returns this
   * sampler. Values that contradict one another more than any in the fitted sample would otherwise
   * drive the draws into the far corners of copulas that no data have tested.
   */
  public VineSampler doubting(double probability) {
    rarest = probability;
    return this;
  }

  double[] rosenblatt(double[] u) {
    double[] w = new double[u.length];
    for (int position = 0; position < order.length; position++) {
      observe(position, u[order[position]]);
      w[order[position]] = conditional(position, u[order[position]]);
    }
    return w;
  }

  double[] inverseRosenblatt(double[] w) {
    double[] u = new double[w.length];
    for (int position = 0; position < order.length; position++) {
      u[order[position]] = place(position, w[order[position]]);
    }
    return u;
  }

  /** The variable that is drawn at a position of the order. */
  int variableAt(int position) {
    return order[position];
  }

  /** The number of edges between the variable at a position and those before it. */
  int edgesAt(int position) {
    return rungs[position].length;
  }

  /** The probability that the variable at a position is at most u, given those before it. */
  double conditional(int position, double u) {
    double p = inside(u);
    for (Rung rung : rungs[position]) {
      p = inside(rung.step().own(p, slots[rung.partner().input()]));
    }
    return p;
  }

  /** Sets the variable at a position to the quantile w of its conditional law, and returns it. */
  double place(int position, double w) {
    Rung[] column = rungs[position];
    double p = inside(w);
    for (int i = column.length - 1; i >= 0; i--) {
      Rung rung = column[i];
      slots[rung.own().output()] = p;
      p = inside(rung.step().inverse(p, slots[rung.partner().input()]));
      passToPartner(rung, p);
    }
    slots[order[position]] = p;
    return p;
  }

  private void observe(int position, double u) {
    slots[order[position]] = inside(u);
    for (Rung rung : rungs[position]) {
      double own = slots[rung.own().input()];
      if (needed[rung.own().output()]) {
        slots[rung.own().output()] = believed(rung.step().own(own, slots[rung.partner().input()]));
      }
      passToPartner(rung, own);
      slots[rung.partner().output()] = believed(slots[rung.partner().output()]);
    }
  }

  private double believed(double p) {
    return inside(Math.max(rarest, Math.min(1 - rarest, p)));
  }

  private void passToPartner(Rung rung, double own) {
    End partner = rung.partner();
    if (needed[partner.output()]) {
      slots[partner.output()] = inside(rung.step().partner(own, slots[partner.input()]));
    }
  }
}
