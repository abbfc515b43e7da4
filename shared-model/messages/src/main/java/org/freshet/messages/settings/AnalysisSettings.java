package org.freshet.messages.settings;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** The settings that an assessment depends on. A change to any of them causes a refit. */
public record AnalysisSettings(FloodSettings flood, ModelSettings model, RiskSettings risk) {
  public static final AnalysisSettings DEFAULTS =
      new AnalysisSettings(FloodSettings.DEFAULTS, ModelSettings.DEFAULTS, RiskSettings.DEFAULTS);

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static AnalysisSettings of(ObjectNode flat) {
    return new AnalysisSettings(
        FlatSettings.group(flat, FloodSettings.class, FloodSettings.DEFAULTS),
        FlatSettings.group(flat, ModelSettings.class, ModelSettings.DEFAULTS),
        FlatSettings.group(flat, RiskSettings.class, RiskSettings.DEFAULTS));
  }

  @JsonValue
  ObjectNode flat() {
    return FlatSettings.join(flood, model, risk);
  }
}
