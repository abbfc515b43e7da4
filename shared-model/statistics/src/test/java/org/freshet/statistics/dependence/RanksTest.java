package org.freshet.statistics.dependence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

class RanksTest {
  @Property(seed = "5", tries = 120)
  void ranksAndOrderAreThoseOfTheLibrariesHoweverTheValuesCrowd(
      @ForAll @IntRange(min = 1, max = 1500) int size,
      @ForAll @IntRange(max = 4) int kind,
      @ForAll long seed) {
    double[] values = new SplittableRandom(seed).doubles(size).map(u -> spread(kind, u)).toArray();

    assertThat(Ranks.of(values)).isEqualTo(new NaturalRanking().rank(values));
    assertThat(Ranks.order(values))
        .isEqualTo(
            IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(i -> i)
                .toArray());
  }

  private static double spread(int kind, double u) {
    return switch (kind) {
      case 0 -> u - 0.5;
      case 1 -> Math.floor(7 * u) - 3;
      case 2 -> u < 0.01 ? -Double.MAX_VALUE : u > 0.99 ? Double.MAX_VALUE : 1 + 1e-13 * u;
      case 3 -> Math.exp(1400 * u - 700);
      default -> 1e9 + u;
    };
  }
}
