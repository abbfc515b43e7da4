package org.freshet.e2e.calibration;

import static org.freshet.statistics.Figures.fixed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.freshet.e2e.calibration.Trial.Outcome;
import org.freshet.e2e.calibration.Trial.Plan;
import org.freshet.messages.settings.Inference;

/** How often the 90% intervals hold the truth, on records drawn from the known rivers. */
record Coverage(List<Trial> trials) {
  private static final double LEAST_HELD = 0.86;
  private static final double MOST_HELD = 0.94;

  /** A way to get an interval: a kind of inference, and which of its draws are used. */
  private record Source(String name, Inference inference, Function<Trial, Outcome> outcome) {}

  /** So many records of each length, from the rivers in turn. A longer list extends a shorter. */
  static List<Plan> plans(List<Integer> lengths, int records, long seed, Trial.Method method) {
    List<Plan> plans = new ArrayList<>();
    int rivers = KnownRiver.ALL.size();
    for (int i = 0; i < records; i++) {
      for (int floods : lengths) {
        plans.add(
            new Plan(KnownRiver.ALL.get(i % rivers).name(), floods, i / rivers, seed, method));
      }
    }
    return plans;
  }

  List<MarkdownTable> tables() {
    return List.of(byMethod(), byRiver(sources().get(0)), troubles());
  }

  private MarkdownTable byMethod() {
    MarkdownTable table =
        new MarkdownTable(
            "Coverage of the 90% intervals",
            List.of(
                "method",
                "floods",
                "quantity",
                "held, %",
                "understated, %",
                "overstated, %",
                "width",
                "estimate / truth",
                "86% to 94%"));
    for (Source source : sources()) {
      for (int floods : lengths()) {
        List<Outcome> outcomes = outcomes(source, plan -> plan.floods() == floods);
        for (int quantity = 0; quantity < Trial.QUANTITIES.size(); quantity++) {
          Tally tally = new Tally(outcomes, quantity);
          table.add(
              List.of(
                  source.name(),
                  String.valueOf(floods),
                  Trial.QUANTITIES.get(quantity),
                  fixed(100 * tally.held(), 1) + " ± " + fixed(100 * tally.standardError(), 1),
                  fixed(100 * tally.understated(), 1),
                  fixed(100 * tally.overstated(), 1),
                  Double.isInfinite(tally.width()) ? "open" : fixed(tally.width(), 2),
                  fixed(tally.bias(), 2),
                  tally.held() >= LEAST_HELD && tally.held() <= MOST_HELD ? "met" : "**miss**"));
        }
      }
    }
    return table;
  }

  private MarkdownTable byRiver(Source source) {
    List<String> header = new ArrayList<>(List.of("river", "floods", "records"));
    header.addAll(Trial.QUANTITIES);
    MarkdownTable table =
        new MarkdownTable(
            "By river, " + source.name() + ": held (understated, overstated), %", header);
    for (String river : trials.stream().map(trial -> trial.plan().river()).distinct().toList()) {
      for (int floods : lengths()) {
        List<Outcome> outcomes =
            outcomes(source, plan -> plan.floods() == floods && plan.river().equals(river));
        List<String> row =
            new ArrayList<>(
                List.of(river, String.valueOf(floods), String.valueOf(outcomes.size())));
        for (int quantity = 0; quantity < Trial.QUANTITIES.size(); quantity++) {
          Tally tally = new Tally(outcomes, quantity);
          row.add(
              "%s (%s, %s)"
                  .formatted(
                      fixed(100 * tally.held(), 0),
                      fixed(100 * tally.understated(), 0),
                      fixed(100 * tally.overstated(), 0)));
        }
        table.add(row);
      }
    }
    return table;
  }

  private MarkdownTable troubles() {
    MarkdownTable table =
        new MarkdownTable("Fits", List.of("method", "records", "refused", "not converged"));
    for (Source source : sources()) {
      List<Outcome> outcomes = outcomes(source, plan -> true);
      long refused = outcomes.stream().filter(Outcome::refused).count();
      long converged = outcomes.stream().filter(Outcome::converged).count();
      table.add(
          List.of(
              source.name(),
              String.valueOf(outcomes.size()),
              String.valueOf(refused),
              String.valueOf(outcomes.size() - refused - converged)));
    }
    return table;
  }

  private List<Source> sources() {
    List<Source> sources = new ArrayList<>();
    for (Inference kind :
        trials.stream().map(trial -> trial.plan().method().inference()).distinct().toList()) {
      if (kind == Inference.BAYES) {
        sources.add(new Source("default", kind, Trial::pooled));
        sources.add(new Source("best model", kind, Trial::best));
      } else {
        sources.add(new Source(kind.id(), kind, Trial::pooled));
      }
    }
    return sources;
  }

  private List<Integer> lengths() {
    return trials.stream().map(trial -> trial.plan().floods()).distinct().toList();
  }

  private List<Outcome> outcomes(Source source, Predicate<Plan> chosen) {
    return trials.stream()
        .filter(trial -> trial.plan().method().inference() == source.inference())
        .filter(trial -> chosen.test(trial.plan()))
        .map(source.outcome())
        .toList();
  }
}
