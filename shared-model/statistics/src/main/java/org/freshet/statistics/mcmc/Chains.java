package org.freshet.statistics.mcmc;

import java.util.ArrayList;
import java.util.List;
import org.freshet.statistics.mcmc.diagnostics.Convergence;

/** A run of several chains that can be continued. It is used by one thread at a time. */
public final class Chains {
  private static final int FIRST_ADAPTATION = 60;

  /** Longer chains are thinned, which bounds the memory and the cost of the diagnostics. */
  private static final int MAX_KEPT = 4096;

  private static final double LEAST_GROWTH = 1.3;
  private static final double GREATEST_GROWTH = 2;

  /** R-hat seldom passes for every parameter until each chain is worth this many draws. */
  private static final double USEFUL_ESS_PER_CHAIN = 200;

  /** No sampler's draws are quite independent, so the first try takes this many for each. */
  private static final double FIRST_MARGIN = 1.4;

  private final SamplingPlan plan;
  private final Kernel kernel;
  private final List<State> current;
  private final List<List<State>> kept = new ArrayList<>();
  private int steps;
  private int thinning = 1;
  private int nextAdaptation = FIRST_ADAPTATION;
  private Posterior posterior;

  Chains(SamplingPlan plan, Target target, long seed) {
    this.plan = plan;
    this.kernel = plan.sampler().kernel(target, new Noise(seed));
    this.current = new ArrayList<>(kernel.starts());
    for (int chain = 0; chain < current.size(); chain++) {
      kept.add(new ArrayList<>());
    }
    this.posterior = advance(Math.min(plan.sampler().pilotSteps(), plan.minSteps()));
  }

  /** The draws so far, after burn-in. */
  public Posterior posterior() {
    return posterior;
  }

  /**
   * Continues until the chains have converged and every parameter has the given effective sample
   * size, or the plan's steps are spent.
   */
  public Posterior converge(double ess) {
    if (steps < plan.minSteps()) {
      posterior = advance(plan.minSteps());
    }
    double aim = Math.max(ess, USEFUL_ESS_PER_CHAIN * current.size());
    while (steps < plan.maxSteps()) {
      double growth = aim / posterior.size();
      // Fewer draws than the aim cannot be enough, so their diagnostics are not worth computing.
      if (growth > 1) {
        growth *= FIRST_MARGIN;
      } else {
        Convergence convergence = posterior.convergence();
        if (convergence.converged() && convergence.minEss() >= ess) {
          break;
        }
        growth = Math.min(GREATEST_GROWTH, 1.1 * aim / convergence.minEss());
      }
      posterior = advance((int) Math.min(plan.maxSteps(), steps * Math.max(LEAST_GROWTH, growth)));
    }
    return posterior;
  }

  private Posterior advance(int totalSteps) {
    while (steps < totalSteps) {
      if (steps == nextAdaptation) {
        kernel.adapt(after(plan.sampler().burnIn()).stream().flatMap(List::stream).toList());
        nextAdaptation += nextAdaptation / 2;
      }
      step();
    }
    return new Posterior(after(plan.burnIn()));
  }

  private void step() {
    steps++;
    for (int chain = 0; chain < current.size(); chain++) {
      current.set(chain, kernel.move(chain, current.get(chain)));
      if (steps % thinning == 0) {
        kept.get(chain).add(current.get(chain));
      }
    }
    if (kept.get(0).size() == MAX_KEPT) {
      kept.replaceAll(Chains::everyOther);
      thinning *= 2;
    }
  }

  private List<List<State>> after(double burnIn) {
    int length = kept.get(0).size();
    int first = (int) (burnIn * length);
    return kept.stream().map(chain -> List.copyOf(chain.subList(first, length))).toList();
  }

  private static List<State> everyOther(List<State> chain) {
    List<State> half = new ArrayList<>();
    for (int i = 1; i < chain.size(); i += 2) {
      half.add(chain.get(i));
    }
    return half;
  }
}
