package org.freshet.messages.settings;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import org.freshet.statistics.BadInputException;

/** All that a user may choose for a gauge. In JSON it is one flat object. */
public record GaugeSettings(
    StationSettings station,
    FloodSettings flood,
    ModelSettings model,
    RiskSettings risk,
    AlertSettings alert) {
  public static final GaugeSettings DEFAULTS = of(AnalysisSettings.DEFAULTS);

  /** These settings for the analysis, and the defaults for the rest. */
  public static GaugeSettings of(AnalysisSettings analysis) {
    return new GaugeSettings(
        StationSettings.DEFAULTS,
        analysis.flood(),
        analysis.model(),
        analysis.risk(),
        AlertSettings.DEFAULTS);
  }

  /** Settings as a user wrote them: a misspelt name is refused, where a message's is ignored. */
  public static GaugeSettings fromUser(ObjectNode flat) {
    List<String> known =
        Arrays.stream(GaugeSettings.class.getRecordComponents())
            .flatMap(group -> FlatSettings.names(group.getType()).stream())
            .toList();
    flat.fieldNames()
        .forEachRemaining(
            name -> {
              if (!known.contains(name)) {
                throw BadInputException.unknown("setting", name, known);
              }
            });
    return fromMessage(flat);
  }

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static GaugeSettings fromMessage(ObjectNode flat) {
    AnalysisSettings analysis = AnalysisSettings.of(flat);
    return new GaugeSettings(
        FlatSettings.group(flat, StationSettings.class, StationSettings.DEFAULTS),
        analysis.flood(),
        analysis.model(),
        analysis.risk(),
        FlatSettings.group(flat, AlertSettings.class, AlertSettings.DEFAULTS));
  }

  /** The settings as users see them. */
  @JsonValue
  public ObjectNode flat() {
    return FlatSettings.join(station, flood, model, risk, alert);
  }

  public AnalysisSettings analysis() {
    return new AnalysisSettings(flood, model, risk);
  }
}
