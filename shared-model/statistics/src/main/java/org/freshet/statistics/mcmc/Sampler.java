package org.freshet.statistics.mcmc;

import java.util.Locale;
import org.freshet.statistics.Names;

/** The samplers. All give the same posterior, and differ in how quickly. */
public enum Sampler {
  /** Independent draws from a proposal fitted to the posterior: the quickest, and the default. */
  ADAPTIVE(0.2, 150, 20_000),
  /** Random-walk Metropolis-Hastings. */
  METROPOLIS(0.3, 1_000, 100_000),
  /** MvCAT's hybrid evolution. */
  HYBRID(0.5, 1_000, 50_000);

  private final double burnIn;
  private final int pilotSteps;
  private final int budget;

  Sampler(double burnIn, int pilotSteps, int budget) {
    this.burnIn = burnIn;
    this.pilotSteps = pilotSteps;
    this.budget = budget;
  }

  public static Sampler named(String id) {
    return Names.choose("sampler", id, values(), Sampler::id);
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  Kernel kernel(Target target, Noise noise) {
    return switch (this) {
      case ADAPTIVE -> new AdaptiveKernel(target, noise);
      case METROPOLIS -> new MetropolisKernel(target, noise);
      case HYBRID -> new HybridKernel(target, noise);
    };
  }

  double burnIn() {
    return burnIn;
  }

  /** The steps of each chain that give a first rough posterior. */
  int pilotSteps() {
    return pilotSteps;
  }

  /** The steps of each chain after which a run that has not converged gives up. */
  int budget() {
    return budget;
  }
}
