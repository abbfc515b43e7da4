package org.freshet.messages.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import org.freshet.messages.Json;
import org.freshet.statistics.BadInputException;
import org.junit.jupiter.api.Test;

class GaugeSettingsTest {
  private static ObjectNode object(String json) {
    return Json.read(json.getBytes(UTF_8), ObjectNode.class);
  }

  @Test
  void whatIsNotSetHasItsDefault() {
    GaugeSettings settings = GaugeSettings.fromUser(object("{\"yearStart\":4}"));
    assertThat(settings.flood().yearStart()).isEqualTo(4);
    assertThat(settings.flood().minCoverage()).isEqualTo(0.9);
    assertThat(Json.read(Json.write(settings), GaugeSettings.class)).isEqualTo(settings);
    assertThat(Json.read(Json.write(settings.analysis()), AnalysisSettings.class))
        .isEqualTo(settings.analysis());
  }

  @Test
  void aMisspeltSettingIsRefusedFromAUserAndIgnoredInAMessage() {
    ObjectNode misspelt = object("{\"yearstart\":4}");
    assertThatThrownBy(() -> GaugeSettings.fromUser(misspelt))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("unknown setting 'yearstart'", "yearStart");
    assertThat(Json.read(misspelt, GaugeSettings.class)).isEqualTo(GaugeSettings.DEFAULTS);
  }

  @Test
  void noTwoGroupsShareAName() {
    assertThat(
            Arrays.stream(GaugeSettings.class.getRecordComponents())
                .flatMap(group -> FlatSettings.names(group.getType()).stream()))
        .doesNotHaveDuplicates();
  }
}
