package org.freshet.cli.risk;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.freshet.cli.TextTable;
import org.freshet.messages.risk.DesignEvent;
import org.freshet.messages.risk.FailureProbability;
import org.freshet.messages.risk.ReturnLevel;

/** The parts that the texts of an assessment and of the risk command share. */
final class Sections {
  private static final int WIDTH = 100;

  private Sections() {}

  /** A row for each return period and a column for each variable. */
  static String returnLevels(List<ReturnLevel> levels, UnaryOperator<String> title) {
    List<String> header = new ArrayList<>(List.of("years"));
    levels.stream().map(ReturnLevel::variable).distinct().map(title).forEach(header::add);
    TextTable table = new TextTable(header);
    grouped(levels, ReturnLevel::returnPeriod)
        .forEach(
            (period, row) -> {
              List<String> cells = new ArrayList<>(List.of(Cells.given(period)));
              row.forEach(level -> cells.add(Cells.level(level.level())));
              table.add(cells);
            });
    return "Return levels of each variable alone\n" + table;
  }

  /** A row for each event, which begins with the given labels. */
  static String designEvents(
      List<DesignEvent> events,
      List<String> labelTitles,
      Function<DesignEvent, List<String>> labels,
      UnaryOperator<String> title) {
    List<String> variables = List.copyOf(events.get(0).values().keySet());
    List<String> header = new ArrayList<>(labelTitles);
    variables.stream().map(title).forEach(header::add);
    TextTable table = new TextTable(header);
    for (DesignEvent event : events) {
      List<String> cells = new ArrayList<>(labels.apply(event));
      cells.addAll(
          Cells.event(
              variables.stream().map(v -> Objects.requireNonNull(event.values().get(v))).toList()));
      table.add(cells);
    }
    return table.toString();
  }

  /** A row for each design and scenario, and a column for each service life. */
  static String failures(List<FailureProbability> failures) {
    List<String> header = new ArrayList<>(List.of("design", "scenario", "fails every (years)"));
    failures.stream()
        .map(failure -> "in " + Cells.given(failure.serviceYears()) + " years")
        .distinct()
        .forEach(header::add);
    TextTable table = new TextTable(header);
    grouped(failures, f -> List.of(Cells.given(f.returnPeriod()) + "-year", f.scenario()))
        .forEach(
            (labels, row) -> {
              List<String> cells = new ArrayList<>(labels);
              cells.add(Cells.period(row.get(0).failureReturnPeriod()));
              row.forEach(failure -> cells.add(Cells.probability(failure.probability())));
              table.add(cells);
            });
    return "Chance of at least one failure in a service life\n"
        + wrapped("  ", designs(failures))
        + table;
  }

  private static String designs(List<FailureProbability> failures) {
    FailureProbability first = failures.get(0);
    String meaning =
        first.design().size() == 1
            ? "The T-year design withstands the T-year level"
            : "The T-year design is not a joint design event: it withstands each variable's own"
                + " T-year level";
    if (failures.stream().anyMatch(failure -> failure.returnPeriod() != first.returnPeriod())) {
      return meaning + ", as listed above.";
    }
    return first.design().entrySet().stream()
        .map(level -> level.getKey() + " " + Cells.exact(level.getValue()))
        .collect(Collectors.joining(", ", meaning + " (", ")."));
  }

  /** What each of these scenarios means. */
  static String meanings(Map<String, String> meanings, List<String> scenarios) {
    int width = scenarios.stream().mapToInt(String::length).max().orElse(0);
    StringBuilder text = new StringBuilder("What each scenario counts as dangerous\n");
    for (String scenario : scenarios) {
      String label = "  " + scenario + " ".repeat(width - scenario.length() + 2);
      text.append(wrapped(label, meanings.getOrDefault(scenario, "")));
    }
    return text.toString();
  }

  /** Lines of text that hang from a label. */
  static String wrapped(String label, String text) {
    StringBuilder lines = new StringBuilder();
    StringBuilder line = new StringBuilder(label);
    for (String word : text.split(" ", -1)) {
      if (line.length() > label.length() && line.length() + word.length() > WIDTH) {
        lines.append(line.toString().stripTrailing()).append('\n');
        line = new StringBuilder(" ".repeat(label.length()));
      }
      line.append(word).append(' ');
    }
    return lines.append(line.toString().stripTrailing()).append('\n').toString();
  }

  /** The sections that are not empty, with a blank line between them. */
  static String joined(String... sections) {
    return List.of(sections).stream().filter(s -> !s.isEmpty()).collect(Collectors.joining("\n"));
  }

  private static <K, T> Map<K, List<T>> grouped(List<T> items, Function<T, K> key) {
    return items.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
