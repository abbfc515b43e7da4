package org.freshet.statistics;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/**
 * Reproducible random numbers. Each piece of work takes its own stream, named after what it is, so
 * results do not depend on the order of the work or on the number of threads.
 */
public final class Seeds {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private Seeds() {}

  /** The generator of a seed. */
  public static UniformRandomProvider generator(long seed) {
    return RandomSource.XO_SHI_RO_256_PP.create(seed);
  }

  /** The seed of a numbered part of the work. */
  public static long derive(long seed, long part) {
    return mix(mix(seed) + (part + 1) * GOLDEN_GAMMA);
  }

  /** The seed of a named part of the work. */
  public static long derive(long seed, String part) {
    long derived = derive(seed, part.length());
    for (int i = 0; i < part.length(); i++) {
      derived = derive(derived, part.charAt(i));
    }
    return derived;
  }

  /** The finaliser of SplitMix64 (Steele, Lea and Flood 2014). */
  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
