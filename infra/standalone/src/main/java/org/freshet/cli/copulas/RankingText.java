package org.freshet.cli.copulas;

import static org.freshet.statistics.Figures.fixed;
import static org.freshet.statistics.Figures.significant;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.freshet.cli.TextTable;
import org.freshet.messages.copula.CopulaEntry;
import org.freshet.messages.copula.CopulaRanking;
import org.freshet.statistics.copula.fit.CopulaMethod;
import org.freshet.statistics.copula.fit.CopulaPosterior;
import org.freshet.statistics.copula.fit.Criterion;
import org.freshet.statistics.dependence.Association;

/** A ranking of copulas for a terminal. */
final class RankingText {
  private final CopulaRanking ranking;
  private final StringBuilder text = new StringBuilder();

  private RankingText(CopulaRanking ranking) {
    this.ranking = ranking;
  }

  static String of(CopulaRanking ranking) {
    RankingText page = new RankingText(ranking);
    page.dependence();
    page.fits();
    page.localSearches();
    page.posteriors();
    page.notes();
    return page.text.toString();
  }

  private void section(String title, Object body) {
    text.append(title).append('\n').append(body).append('\n');
  }

  private void dependence() {
    TextTable table = new TextTable("measure", "estimate", "p if independent");
    table.add(measure("Kendall's tau-b", ranking.dependence().kendall()));
    table.add(measure("Spearman's rho", ranking.dependence().spearman()));
    table.add(measure("Pearson's r", ranking.dependence().pearson()));
    section(String.join(" and ", ranking.variables()) + ": " + ranking.pairs() + " pairs", table);
  }

  private static List<String> measure(String name, Association association) {
    double p = association.pValue();
    return List.of(
        name, fixed(association.estimate(), 3), p < 1e-4 ? "<0.0001" : significant(p, 2));
  }

  private void fits() {
    String method =
        switch (CopulaMethod.named(ranking.method())) {
          case LIKELIHOOD -> "pseudo-likelihood";
          case RESIDUAL -> "residual likelihood";
          case TAU -> "inversion of tau";
        };
    String criterion =
        Criterion.named(ranking.rankedBy()) == Criterion.LIKELIHOOD
            ? "likelihood"
            : ranking.rankedBy().toUpperCase(Locale.ROOT);
    fits("Fitted by " + method + ", best " + criterion + " first", fit -> !fit.rejected());
    fits(
        "Rejected at 5% by the Cramer-von Mises test (" + ranking.bootstraps() + " samples)",
        CopulaEntry::rejected);
  }

  private void fits(String title, Predicate<CopulaEntry> shown) {
    List<CopulaEntry> fits = ranking.fits().stream().filter(shown).toList();
    List<String> header =
        new ArrayList<>(
            List.of(
                "copula",
                "parameters",
                "tau",
                "upper tail",
                "log-lik",
                "AIC",
                "BIC",
                "RMSE",
                "NSE"));
    if (ranking.bootstraps() > 0) {
      header.add("p");
    }
    TextTable table = new TextTable(header);
    fits.forEach(fit -> table.add(row(fit)));
    if (!fits.isEmpty()) {
      section(title, table);
    }
  }

  private static List<String> row(CopulaEntry fit) {
    Double nse = fit.nse();
    Double p = fit.pValue();
    List<String> row =
        new ArrayList<>(
            List.of(
                name(fit) + (fit.warnings().isEmpty() ? "" : " *"),
                numbers(fit.parameters()),
                fixed(fit.tau(), 3),
                fixed(fit.upperTailDependence(), 3),
                fixed(fit.logLikelihood(), 2),
                fixed(fit.aic(), 2),
                fixed(fit.bic(), 2),
                fixed(fit.rmse(), 4),
                nse == null ? "-" : fixed(nse, 4)));
    if (p != null) {
      row.add(p < 0.001 ? "<0.001" : fixed(p, 3));
    }
    return row;
  }

  private void localSearches() {
    TextTable table =
        new TextTable(
            "copula", "best local parameters", "RMSE", "global RMSE", "starts that reached it");
    for (CopulaEntry fit : ranking.fits()) {
      CopulaEntry.LocalResult local = fit.localSearch();
      if (local != null) {
        table.add(
            name(fit),
            numbers(local.parameters()),
            fixed(local.rmse(), 4),
            fixed(fit.rmse(), 4),
            local.reachedGlobal() + " of " + local.starts());
      }
    }
    if (ranking.fits().stream().anyMatch(fit -> fit.localSearch() != null)) {
      section("Local search from random starts", table);
    }
  }

  private void posteriors() {
    TextTable table =
        new TextTable("copula", "parameter", "median", "2.5%", "97.5%", "R-hat", "ESS");
    for (CopulaEntry fit : ranking.fits()) {
      CopulaPosterior posterior = fit.posterior();
      if (posterior != null) {
        for (CopulaPosterior.Range range : posterior.parameters()) {
          table.add(
              name(fit),
              range.name(),
              significant(range.median(), 3),
              significant(range.lower(), 3),
              significant(range.upper(), 3),
              fixed(posterior.maxRhat(), 3),
              fixed(posterior.minEss(), 0));
        }
      }
    }
    if (ranking.sampler() != null) {
      section(
          "Posteriors under flat priors ("
              + ranking.sampler()
              + " sampler; --json adds the bands of the isolines)",
          table);
    }
  }

  private void notes() {
    StringBuilder cautions = new StringBuilder();
    for (CopulaEntry fit : ranking.fits()) {
      if (!fit.warnings().isEmpty()) {
        cautions.append("  " + name(fit) + ": " + String.join("; ", fit.warnings()) + "\n");
      }
    }
    if (!cautions.isEmpty()) {
      section(
          "* Warnings. On a bound, a family has become a simpler one or cannot reach the data",
          cautions);
    }
    if (!ranking.unfitted().isEmpty()) {
      section(
          "Not fitted",
          ranking.unfitted().stream()
              .map(each -> "  " + each.family() + ": " + each.reason() + "\n")
              .collect(Collectors.joining()));
    }
  }

  private static String name(CopulaEntry fit) {
    return fit.family() + (fit.rotation() == 0 ? "" : " " + fit.rotation());
  }

  private static String numbers(List<Double> values) {
    return values.stream().map(value -> significant(value, 4)).collect(Collectors.joining(", "));
  }
}
