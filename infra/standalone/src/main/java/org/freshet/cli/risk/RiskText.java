package org.freshet.cli.risk;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.freshet.cli.TextTable;
import org.freshet.messages.risk.DesignEvent;
import org.freshet.messages.risk.DesignHydrograph;
import org.freshet.messages.risk.DesignReport;
import org.freshet.messages.risk.EventRisk;
import org.freshet.messages.risk.FailureProbability;
import org.freshet.messages.risk.RiskModel;
import org.freshet.messages.risk.StructureResponse;
import org.freshet.statistics.Figures;
import org.jspecify.annotations.Nullable;

/** The results of the risk command for people to read. */
final class RiskText {
  private RiskText() {}

  static String of(EventRisk risk, RiskModel model) {
    String event =
        risk.event().entrySet().stream()
            .map(e -> e.getKey() + " " + Cells.given(e.getValue()) + " " + model.unit(e.getKey()))
            .map(String::strip)
            .collect(Collectors.joining(", "));
    TextTable table =
        new TextTable(
            "scenario",
            "return period (years)",
            "chance in " + Cells.given(risk.serviceYears()) + " years");
    risk.returnPeriods()
        .forEach(
            (scenario, period) ->
                table.add(
                    scenario,
                    Cells.period(period),
                    Cells.probability(
                        Objects.requireNonNull(risk.failureProbabilities().get(scenario)))));
    return Sections.joined(
        "An event of " + event + "\n" + intervals(model) + table,
        structure("Response to this event", risk.structure()),
        Sections.meanings(risk.scenarios(), List.copyOf(risk.scenarios().keySet())));
  }

  /** With {@code ensembles} false, their many rows are left to the JSON. */
  static String of(DesignReport report, RiskModel model, boolean ensembles) {
    UnaryOperator<String> title = variable -> Cells.title(variable, model.unit(variable));
    String years = Cells.given(report.returnPeriod());
    List<String> scenarios =
        report.scenarios().keySet().stream()
            .filter(id -> id.equals("structure") || isAssessed(id, report.failureProbabilities()))
            .toList();
    return Sections.joined(
        "Design for " + years + " years\n" + intervals(model),
        Sections.returnLevels(report.returnLevels(), title),
        structure("Response passed once in " + years + " years", report.structure()),
        events(report, title, ensembles, model.best().draws() != null),
        missing(report.missingDesignEvents()),
        Sections.failures(report.failureProbabilities()),
        Sections.meanings(report.scenarios(), scenarios));
  }

  static String of(DesignHydrograph hydrograph) {
    return "peak "
        + Figures.significant(hydrograph.peak(), 4)
        + " m³/s, volume "
        + Figures.significant(hydrograph.volume(), 4)
        + " hm³"
        + (hydrograph.baseflow() > 0
            ? " and " + Figures.significant(hydrograph.baseflow(), 4) + " hm³ of baseflow"
            : "")
        + " in "
        + Figures.significant(hydrograph.stepHours() * (hydrograph.discharge().size() - 1), 5)
        + " hours, shaped like the flood of "
        + hydrograph.shapeOf();
  }

  private static boolean isAssessed(String scenario, List<FailureProbability> failures) {
    return failures.stream().anyMatch(failure -> failure.scenario().equals(scenario));
  }

  private static String intervals(RiskModel model) {
    return model.best().draws() == null
        ? "  The model has no draws, so its uncertainty is not shown.\n"
        : "  Figures are medians, with 90% intervals in brackets.\n";
  }

  private static String structure(String heading, @Nullable StructureResponse structure) {
    return structure == null
        ? ""
        : heading
            + ": "
            + Cells.level(structure.response())
            + "\n"
            + Sections.wrapped("  ", "The response is " + structure.description() + ".");
  }

  private static String events(
      DesignReport report, UnaryOperator<String> title, boolean ensembles, boolean banded) {
    List<DesignEvent> events =
        report.designEvents().stream()
            .filter(event -> ensembles || !event.method().equals("ensemble"))
            .toList();
    if (events.isEmpty()) {
      return "";
    }
    return "Design events of this return period"
        + (banded ? ", in their isolines' 90% bands\n" : "\n")
        + Sections.designEvents(
            events, List.of("scenario", "method"), e -> List.of(e.scenario(), e.method()), title)
        + "  --json adds the isolines"
        + (events.size() < report.designEvents().size() ? " and the ensembles.\n" : ".\n");
  }

  private static String missing(List<DesignEvent.Missing> missing) {
    return missing.isEmpty()
        ? ""
        : missing.stream()
            .map(
                m -> Sections.wrapped("  - ", m.scenario() + ", " + m.method() + ": " + m.reason()))
            .collect(Collectors.joining("", "Design events that do not exist\n", ""));
  }
}
