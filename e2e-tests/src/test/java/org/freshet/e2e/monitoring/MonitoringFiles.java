package org.freshet.e2e.monitoring;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.freshet.e2e.Launch;

/** What the files under {@code infra} ask of Prometheus. */
final class MonitoringFiles {
  static final Path PROMETHEUS = Launch.ROOT.resolve("infra/prometheus");
  static final Path GRAFANA = Launch.ROOT.resolve("infra/grafana");

  private static final Pattern LABELS = Pattern.compile("\"[^\"]*\"|\\{[^}]*}|by \\([^)]*\\)");

  /** A name with an underscore that is not a function's. It leaves out Prometheus' own "up". */
  private static final Pattern METRIC = Pattern.compile("\\b[a-z:]+_[\\w:]++(?!\\()");

  private MonitoringFiles() {}

  static JsonNode read(Path yamlOrJson) {
    try {
      return new YAMLMapper().readTree(yamlOrJson.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static JsonNode dashboard() {
    return read(GRAFANA.resolve("dashboards/freshet.json"));
  }

  static List<String> inRules(String field) {
    return Stream.of("recording.yml", "alerts.yml")
        .flatMap(file -> read(PROMETHEUS.resolve(file)).findValuesAsText(field).stream())
        .toList();
  }

  /** Every metric that a rule or a panel reads, and that no rule records. */
  static Set<String> metricsNeeded() {
    Set<String> names = new TreeSet<>();
    Stream.concat(inRules("expr").stream(), dashboard().findValuesAsText("expr").stream())
        .flatMap(query -> METRIC.matcher(LABELS.matcher(query).replaceAll(" ")).results())
        .map(MatchResult::group)
        .forEach(names::add);
    inRules("record").forEach(names::remove);
    return names;
  }
}
