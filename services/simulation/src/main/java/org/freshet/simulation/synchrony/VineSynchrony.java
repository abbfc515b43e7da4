package org.freshet.simulation.synchrony;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.freshet.messages.Fingerprint;
import org.freshet.messages.Json;
import org.freshet.messages.basin.Synchrony;
import org.freshet.messages.basin.Synchrony.Observed;
import org.freshet.messages.model.VineDocument;
import org.freshet.statistics.Figures;
import org.freshet.statistics.vine.StateProbabilities;
import org.freshet.statistics.vine.Vine;
import org.jspecify.annotations.Nullable;

/** The synchrony of the gauges of a vine. */
public final class VineSynchrony {
  /** All the states of six gauges. */
  private static final int ALL_STATES_UP_TO = 729;

  private static final int LIKELIEST_STATES = 100;

  private final Vine vine;
  private final SynchronyFigures figures;
  private final List<String> listed;
  private final List<String> warnings = new ArrayList<>();

  VineSynchrony(Vine vine, long seed) {
    this.vine = vine;
    figures = new SynchronyFigures(vine.variables(), StateProbabilities.of(vine, seed));
    boolean all = Math.pow(3, vine.variables().size()) <= ALL_STATES_UP_TO;
    listed = all ? everyState() : figures.probabilities().likeliest(LIKELIEST_STATES);
    if (!all) {
      double share = listed.stream().mapToDouble(figures.probabilities()::of).sum();
      warnings.add(
          "only the %s likeliest states are listed, which hold %s of the probability"
              .formatted(listed.size(), Figures.percent(share)));
    }
    if (figures.probabilities().error() > StateProbabilities.TARGET_ERROR) {
      warnings.add(
          "with so many gauges the probabilities are computed to %s, not to %s"
              .formatted(
                  Figures.significant(figures.probabilities().error(), 2),
                  Figures.significant(StateProbabilities.TARGET_ERROR, 2)));
    }
  }

  /** The synchrony of a vine with no record beside it. */
  public static Synchrony of(Vine vine, long seed) {
    String fingerprint = Fingerprint.of(VineDocument.of(vine));
    return new VineSynchrony(vine, seed).message(null, fingerprint, List.of(), null, List.of());
  }

  /** The states that are reported, likeliest first. */
  List<String> listed() {
    return listed;
  }

  Synchrony message(
      @Nullable String basin,
      String fingerprint,
      List<Integer> months,
      @Nullable Observed observed,
      List<String> earlierWarnings) {
    List<String> all = new ArrayList<>(earlierWarnings);
    all.addAll(warnings);
    return new Synchrony(
        Json.SCHEMA,
        basin,
        fingerprint,
        vine.variables(),
        months,
        null,
        figures.probabilities().synchronous(),
        figures.probabilities().error(),
        figures.states(listed),
        figures.pairs(),
        figures.givenHigh(),
        observed,
        VineDocument.of(vine),
        all);
  }

  /** With those too rare ever to have arisen. */
  private List<String> everyState() {
    List<String> states = List.of("");
    for (int gauge = 0; gauge < vine.variables().size(); gauge++) {
      states = states.stream().flatMap(s -> Stream.of(s + "H", s + "M", s + "L")).toList();
    }
    return states.stream()
        .sorted(Comparator.comparingDouble(state -> -figures.probabilities().of(state)))
        .toList();
  }
}
