package org.freshet.copulainference;

import static org.freshet.statistics.copula.CopulaFamily.BB1;
import static org.freshet.statistics.copula.CopulaFamily.BB7;
import static org.freshet.statistics.copula.CopulaFamily.CLAYTON;
import static org.freshet.statistics.copula.CopulaFamily.FRANK;
import static org.freshet.statistics.copula.CopulaFamily.GAUSSIAN;
import static org.freshet.statistics.copula.CopulaFamily.GUMBEL;
import static org.freshet.statistics.copula.CopulaFamily.INDEPENDENCE;
import static org.freshet.statistics.copula.CopulaFamily.JOE;
import static org.freshet.statistics.copula.CopulaFamily.T;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.freshet.statistics.Figures;
import org.freshet.statistics.copula.Copula;
import org.freshet.statistics.copula.CopulaFamily;
import org.freshet.statistics.copula.PairSample;
import org.freshet.statistics.copula.fit.CopulaFit;
import org.jspecify.annotations.Nullable;

/** Chooses the copulas of two variables by their AIC on the ranks. */
final class CopulaShortlist {
  /** Each spans weak to strong dependence, and no two are near twins, which would count double. */
  private static final List<CopulaFamily> FAMILIES =
      List.of(INDEPENDENCE, GAUSSIAN, FRANK, GUMBEL, JOE, CLAYTON, T, BB1, BB7);

  private static final int LENGTH = 3;

  /** An AIC this far above the best leaves a family next to no support. */
  private static final double UNSUPPORTED = 10;

  private final PairSample pairs;
  private final List<CopulaFit> ranked = new ArrayList<>();

  CopulaShortlist(double[] first, double[] second) {
    this.pairs = PairSample.ranked(first, second);
    for (CopulaFamily family : FAMILIES) {
      for (int rotation : family.rotationsFor(pairs.kendallTau())) {
        // Turned half round, Joe's copula is all but Clayton's, and Clayton's all but Joe's.
        if (rotation != 180 || (family != JOE && family != CLAYTON)) {
          ranked.add(CopulaFit.maximumLikelihood(family, rotation, pairs));
        }
      }
    }
    ranked.removeIf(fit -> fit.copula().family() == CLAYTON && fit.copula().parameters()[0] < 0);
    ranked.sort(Comparator.comparingDouble(CopulaFit::aic));
  }

  /**
   * The best three, one of which has upper-tail dependence: a record is too short to rule that out,
   * and it decides how often both variables are extreme. A family with two parameters holds simpler
   * ones as special cases, so it is listed only if it beats them all.
   */
  List<Copula> best() {
    List<Copula> eligible = new ArrayList<>();
    for (CopulaFit fit : ranked) {
      if (eligible.isEmpty() || fit.copula().parameters().length < 2) {
        eligible.add(fit.copula());
      }
    }
    List<Copula> best = new ArrayList<>(eligible.subList(0, LENGTH));
    if (best.stream().noneMatch(CopulaShortlist::joinsExtremes)) {
      best.set(
          LENGTH - 1,
          eligible.stream()
              .filter(CopulaShortlist::joinsExtremes)
              .findFirst()
              .orElseGet(() -> GUMBEL.of(1)));
    }
    return best;
  }

  /** The user's family. Unless they gave a rotation, it is turned only if the sign needs that. */
  Copula fixed(String id, @Nullable Integer rotation, Consumer<String> warnings) {
    CopulaFamily family = CopulaFamily.named(id);
    List<Integer> suitable = family.rotationsFor(pairs.kendallTau());
    List<Integer> rotations =
        rotation != null ? List.of(rotation) : suitable.contains(0) ? List.of(0) : suitable;
    CopulaFit fit =
        rotations.stream()
            .map(degrees -> CopulaFit.maximumLikelihood(family, degrees, pairs))
            .min(Comparator.comparingDouble(CopulaFit::aic))
            .orElseThrow();
    if (rotation == null && fit.copula().rotation() != 0) {
      warnings.accept(
          "The %s copula was rotated by %s degrees to suit the sign of the dependence."
              .formatted(id, fit.copula().rotation()));
    }
    CopulaFit first = ranked.get(0);
    if (fit.aic() > first.aic() + UNSUPPORTED) {
      warnings.accept(
          "The %s copula fits much worse than the %s (its AIC is %s higher). Results may be far off."
              .formatted(
                  id, first.copula().family().id(), Figures.fixed(fit.aic() - first.aic(), 0)));
    }
    return fit.copula();
  }

  private static boolean joinsExtremes(Copula copula) {
    return copula.family() != T && copula.upperTailDependence() > 0;
  }
}
