package org.freshet.gateway.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.freshet.messages.Json;
import org.freshet.messages.settings.AnalysisSettings;

/**
 * The {@code analyse} command that has a gauge's settings. Each option is named for its setting.
 */
public final class AnalyseWords {
  private AnalyseWords() {}

  /** The options for those settings that are not the default. */
  public static List<String> options(AnalysisSettings settings) {
    JsonNode defaults = Json.mapper().valueToTree(AnalysisSettings.DEFAULTS);
    JsonNode chosen = Json.mapper().valueToTree(settings);
    List<String> words = new ArrayList<>();
    for (Map.Entry<String, JsonNode> setting : chosen.properties()) {
      String name = setting.getKey();
      if (!name.equals("priors") && !setting.getValue().equals(defaults.get(name))) {
        String option = name.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
        words.add("--" + option + "=" + text(setting.getValue()));
      }
    }
    settings
        .model()
        .priors()
        .forEach(
            (name, prior) -> words.add("--prior=" + name + "=" + prior.mean() + "," + prior.sd()));
    return words;
  }

  private static String text(JsonNode value) {
    if (value.isArray()) {
      return value.valueStream().map(AnalyseWords::text).collect(Collectors.joining(","));
    }
    return value.isNumber()
        ? value.decimalValue().stripTrailingZeros().toPlainString()
        : value.asText();
  }
}
