package org.freshet.cli.risk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.freshet.cli.TextTable;
import org.freshet.messages.flood.Flood;
import org.freshet.messages.flood.Variable;
import org.freshet.messages.model.Candidate;
import org.freshet.messages.model.CopulaDocument;
import org.freshet.messages.model.Diagnostics;
import org.freshet.messages.model.MarginDocument;
import org.freshet.messages.model.ModelDocument;
import org.freshet.messages.model.VineDocument;
import org.freshet.messages.risk.Assessment;
import org.freshet.messages.risk.DesignEvent;
import org.freshet.messages.risk.FailureProbability;
import org.freshet.statistics.Figures;

/** An assessment for a hydrologist to read. */
public final class AssessmentText {
  private static final int CANDIDATES_SHOWN = 5;

  /** A design this sure to fail in every service life is not worth a row. */
  private static final double NEARLY_CERTAIN = 0.95;

  private final Assessment assessment;

  private AssessmentText(Assessment assessment) {
    this.assessment = assessment;
  }

  /** The whole text, warnings included. */
  public static String of(Assessment assessment) {
    AssessmentText text = new AssessmentText(assessment);
    List<String> scenarios =
        assessment.failureProbabilities().stream()
            .map(FailureProbability::scenario)
            .distinct()
            .filter(text::isShown)
            .toList();
    return Sections.joined(
        text.record(),
        text.warnings(),
        Sections.returnLevels(assessment.returnLevels(), text::title),
        text.designEvents(),
        text.failures(),
        Sections.meanings(assessment.scenarios(), scenarios),
        text.models());
  }

  private String record() {
    List<Flood> events = assessment.events();
    StringBuilder text = new StringBuilder(assessment.gauge() + ": " + assessment.floods());
    if (events.isEmpty()) {
      text.append(" events");
    } else {
      text.append(" floods from ")
          .append(events.get(0).peakTime())
          .append(" to ")
          .append(events.get(events.size() - 1).peakTime());
    }
    text.append(", ").append(Figures.significant(assessment.eventsPerYear(), 3)).append(" a year");
    int skipped = assessment.skipped().size();
    if (skipped > 0) {
      text.append(" (").append(Figures.count(skipped, "year")).append(" skipped)");
    }
    text.append('\n');
    for (Variable variable : assessment.variables()) {
      double least = Collections.min(variable.values());
      double greatest = Collections.max(variable.values());
      String range =
          "observed "
              + Figures.significant(least, 3, greatest - least)
              + " to "
              + Figures.significant(greatest, 3, greatest - least);
      String about = variable.description().isEmpty() ? "" : variable.description() + "; ";
      text.append(Sections.wrapped("  " + title(variable.name()) + ": ", about + range));
    }
    return text + "  Figures are medians, with 90% intervals in brackets.\n";
  }

  private String warnings() {
    return assessment.warnings().isEmpty()
        ? ""
        : assessment.warnings().stream()
            .map(warning -> Sections.wrapped("  - ", warning))
            .collect(Collectors.joining("", "Warnings\n", ""));
  }

  private String designEvents() {
    List<String> order = List.copyOf(assessment.scenarios().keySet());
    List<DesignEvent> events =
        assessment.designEvents().stream()
            .sorted(Comparator.comparingInt(event -> order.indexOf(event.scenario())))
            .toList();
    if (events.isEmpty()) {
      return "";
    }
    StringBuilder text =
        new StringBuilder(
            "Design events: the most likely of each return period, in its isoline's 90% band\n");
    text.append(
        Sections.designEvents(
            events,
            List.of("scenario", "years"),
            event -> List.of(event.scenario(), Cells.given(event.returnPeriod())),
            this::title));
    for (DesignEvent.Missing missing : assessment.missingDesignEvents()) {
      String which = missing.scenario() + " at " + Cells.given(missing.returnPeriod()) + " years";
      text.append(Sections.wrapped("  ", "None for " + which + ": " + missing.reason() + "."));
    }
    return text.toString();
  }

  private String failures() {
    List<FailureProbability> all =
        assessment.failureProbabilities().stream().filter(f -> isShown(f.scenario())).toList();
    double shortest =
        all.stream()
            .filter(failure -> failure.probability().estimate() < NEARLY_CERTAIN)
            .mapToDouble(FailureProbability::returnPeriod)
            .min()
            .orElse(0);
    List<FailureProbability> shown =
        all.stream().filter(f -> f.returnPeriod() >= shortest).toList();
    return Sections.failures(shown)
        + (shown.size() < all.size() ? "  Smaller designs are all but sure to fail.\n" : "");
  }

  /** Beside joint scenarios, those of one variable would only repeat 1 - (1 - 1/T)^M. */
  private boolean isShown(String scenario) {
    return assessment.variables().size() == 1
        || assessment.variables().stream().noneMatch(v -> v.name().equals(scenario));
  }

  private String models() {
    List<Candidate> candidates = assessment.candidates();
    List<String> header = new ArrayList<>();
    assessment.variables().forEach(variable -> header.add(variable.name()));
    header.addAll(List.of("copula", "DIC", "weight"));
    TextTable table = new TextTable(header);
    for (Candidate candidate : candidates.stream().limit(CANDIDATES_SHOWN).toList()) {
      List<String> cells = new ArrayList<>(candidate.margins());
      Double dic = candidate.dic();
      cells.add(rotated(candidate.copula(), candidate.rotation()));
      cells.add(dic == null ? "-" : Figures.fixed(dic, 1));
      cells.add(Figures.percent(candidate.weight()));
      table.add(cells);
    }
    String heading =
        candidates.size() == 1
            ? "Model"
            : "Models: the best "
                + Math.min(CANDIDATES_SHOWN, candidates.size())
                + " of "
                + candidates.size()
                + " candidates; every figure above pools them all by weight";
    return heading + "\n" + table + bestModel() + convergence();
  }

  private String bestModel() {
    List<String> parts = new ArrayList<>();
    boolean shaped = false;
    for (MarginDocument margin : assessment.model().margins()) {
      shaped |= margin.family().equals("gev") || margin.family().equals("gpd");
      parts.add(
          margin.parameters().entrySet().stream()
              .map(entry -> parameter(margin.variable(), entry.getKey(), entry.getValue()))
              .collect(
                  Collectors.joining(", ", margin.variable() + " " + margin.family() + "(", ")")));
    }
    parts.addAll(copulas(assessment.model()));
    String sign = shaped ? " A positive gev or gpd shape is a heavy tail." : "";
    return Sections.wrapped("  Best: ", String.join("; ", parts) + "." + sign);
  }

  /** The copula of a pair, or of each edge of a vine. */
  static List<String> copulas(ModelDocument model) {
    CopulaDocument copula = model.copula();
    VineDocument vine = model.vine();
    if (vine == null) {
      return copula == null ? List.of() : List.of("copula " + copula(copula));
    }
    return vine.edges().stream()
        .map(
            edge ->
                String.join(" with ", edge.pair())
                    + (edge.given().isEmpty() ? "" : " given " + String.join(", ", edge.given()))
                    + " "
                    + copula(edge.copula()))
        .toList();
  }

  private static String copula(CopulaDocument copula) {
    String family = rotated(copula.family(), Objects.requireNonNullElse(copula.rotation(), 0));
    return copula.parameters().isEmpty()
        ? family
        : copula.parameters().stream()
            .map(parameter -> Figures.significant(parameter, 3))
            .collect(Collectors.joining(", ", family + "(", ")"));
  }

  private String parameter(String variable, String name, double value) {
    Map<String, List<Double>> draws =
        Objects.requireNonNullElse(assessment.model().draws(), Map.of());
    List<Double> drawn = draws.get(variable + "." + name);
    // One without draws is a threshold, which is known exactly.
    return name
        + " "
        + (drawn == null
            ? Figures.significant(value, 5)
            : Figures.significant(value, 3, Collections.max(drawn) - Collections.min(drawn)));
  }

  private String convergence() {
    Diagnostics diagnostics = assessment.diagnostics();
    Diagnostics.Resamples resamples = diagnostics.bootstrap();
    if (resamples != null) {
      return "  Bootstrap of "
          + resamples.count()
          + " resamples, of which "
          + Figures.percent(resamples.failedShare())
          + " could not be fitted.\n";
    }
    return (diagnostics.converged() ? "  Converged" : "  NOT CONVERGED")
        + ": R-hat at most "
        + Figures.fixed(diagnostics.maxRhat(), 3)
        + ", at least "
        + (long) diagnostics.minEss()
        + " effective draws.\n";
  }

  private static String rotated(String family, int rotation) {
    return rotation == 0 ? family : family + " " + rotation + "°";
  }

  private String title(String name) {
    return assessment.variables().stream()
        .filter(variable -> variable.name().equals(name))
        .map(variable -> Cells.title(name, variable.unit()))
        .findFirst()
        .orElse(name);
  }
}
