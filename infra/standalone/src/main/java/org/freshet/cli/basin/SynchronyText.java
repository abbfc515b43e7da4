package org.freshet.cli.basin;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.freshet.cli.TextTable;
import org.freshet.messages.basin.Synchrony;
import org.freshet.messages.basin.Synchrony.GivenHigh;
import org.freshet.messages.basin.Synchrony.Observed;
import org.freshet.messages.basin.Synchrony.Pair;
import org.freshet.statistics.Figures;
import org.jspecify.annotations.Nullable;

/** Synchrony as tables, with the record's frequencies beside the vine's where there are any. */
final class SynchronyText {
  private static final int STATES_SHOWN = 12;

  private final Synchrony synchrony;
  private final @Nullable Observed observed;

  private SynchronyText(Synchrony synchrony) {
    this.synchrony = synchrony;
    observed = synchrony.observed();
  }

  static String of(Synchrony synchrony) {
    SynchronyText text = new SynchronyText(synchrony);
    return String.join(
        "\n",
        text.heading(),
        "Likeliest states (--json lists more)\n" + text.states(),
        "Pairs\n" + text.pairs(),
        "While one gauge is high, the chance that all the others are\n" + text.givenHigh());
  }

  private String heading() {
    String all =
        "All gauges at one level: " + percent(Objects.requireNonNull(synchrony.synchronous()));
    String levels =
        "Low (L) is the lowest 37.5% of days, high (H) the highest 37.5%, and medium (M) the rest.\n";
    if (observed == null) {
      return all
          + "\n"
          + levels
          + "Gauges, in order: "
          + String.join(", ", synchrony.gauges())
          + "\n";
    }
    TextTable limits = new TextTable("gauge, in order", "low below (m³/s)", "high above (m³/s)");
    observed
        .limits()
        .forEach(
            l ->
                limits.add(
                    l.gauge(), Figures.significant(l.low(), 4), Figures.significant(l.high(), 4)));
    return "%s (observed on %s of %s days)\n%s%s"
        .formatted(all, percent(observed.synchronous()), observed.days(), levels, limits);
  }

  private TextTable states() {
    TextTable table = new TextTable(beside(record -> "observed", "state", "probability"));
    synchrony.states().entrySet().stream()
        .limit(STATES_SHOWN)
        .forEach(
            state ->
                table.add(
                    beside(
                        record -> percent(record.states().get(state.getKey())),
                        state.getKey(),
                        percent(state.getValue()))));
    return table;
  }

  private TextTable pairs() {
    TextTable table =
        new TextTable(beside(record -> "observed", "pair", "both high", "both low", "same level"));
    for (Pair pair : synchrony.pairs()) {
      int index = synchrony.pairs().indexOf(pair);
      table.add(
          beside(
              record -> percent(record.pairs().get(index).synchronous()),
              String.join(", ", pair.pair()),
              percent(pair.states().get("HH")),
              percent(pair.states().get("LL")),
              percent(pair.synchronous())));
    }
    return table;
  }

  private TextTable givenHigh() {
    TextTable table = new TextTable(beside(record -> "observed", "gauge", "probability"));
    for (GivenHigh given : synchrony.givenHigh()) {
      table.add(
          beside(
              record ->
                  record.givenHigh().stream()
                      .filter(other -> other.gauge().equals(given.gauge()))
                      .map(other -> percent(other.allOthers()))
                      .findFirst()
                      .orElse("-"),
              given.gauge(),
              percent(given.allOthers())));
    }
    return table;
  }

  /** The cells, and one more from the record if there is one. */
  private List<String> beside(Function<Observed, String> last, String... cells) {
    List<String> row = new ArrayList<>(List.of(cells));
    if (observed != null) {
      row.add(last.apply(observed));
    }
    return row;
  }

  private static String percent(@Nullable Double probability) {
    return probability == null ? "-" : Figures.fixed(100 * probability, 2) + "%";
  }
}
