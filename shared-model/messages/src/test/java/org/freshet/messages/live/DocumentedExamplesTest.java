package org.freshet.messages.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.freshet.messages.Json;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentedExamplesTest {
  @ParameterizedTest
  @CsvSource({
    "flood-series, org.freshet.messages.flood.FloodSeries",
    "flood-status, org.freshet.messages.flood.FloodStatus",
    "daily-flows, org.freshet.messages.flood.DailyFlows",
    "live-risk, org.freshet.messages.live.LiveRisk",
    "alerts, org.freshet.messages.live.Alert",
    "forecasts, org.freshet.messages.reading.Forecast",
    "forecast-risk, org.freshet.messages.live.ForecastRisk"
  })
  void aTopicsExampleIsAMessageWithEveryField(String topic, Class<?> type) throws IOException {
    String text = Files.readString(Path.of(System.getProperty("freshet.root"), "docs/messages.md"));
    byte[] example =
        text.split("### " + topic + "\n", 2)[1].split("```(json)?", 3)[1].getBytes(UTF_8);

    JsonNode written = Json.mapper().valueToTree(Json.read(example, type));
    assertThat(Json.read(example, JsonNode.class).fieldNames())
        .toIterable()
        .containsExactlyElementsOf(written::fieldNames);
  }
}
