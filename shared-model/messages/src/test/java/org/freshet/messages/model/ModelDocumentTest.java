package org.freshet.messages.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import org.freshet.messages.Json;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.joint.ModelDraws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelDocumentTest {
  private static final String MODEL =
      """
      {"eventsPerYear": 1,
       "margins": [
        {"variable": "peak", "family": "gumbel", "parameters": {"location": 620, "scale": 350}},
        {"variable": "volume", "family": "exponential", "parameters": {"rate": 7}}],
       "copula": {"family": "joe", "rotation": 180, "parameters": [3.4]},
       "draws": {"peak.location": [611, 640], "copula.1": [3.1, 3.6]}}
      """;

  @Test
  void aModelWithoutDrawsOpens() throws IOException {
    ModelDraws birse = open("birse");

    assertThat(birse.hasDraws()).isFalse();
    assertThat(birse.estimate().eventsPerYear()).isEqualTo(4);
    assertThat(birse.estimate().parameters())
        .containsExactly(12.9, 11.6, -0.15, 294.1, 93.1, 0.21, 1.92);
  }

  @ParameterizedTest
  @CsvSource({"xingshan, peak.meanlog, 6.15454, 5", "gev-joe, peak.location, 629.45267, 6"})
  void aModelWithDrawsOpens(String name, String parameter, double first, int factors)
      throws IOException {
    ModelDraws model = open(name);

    assertThat(model.column(parameter)).startsWith(first);
    assertThat(model.drawnParameters()).hasSize(factors);
  }

  @Test
  void writingAndReadingChangeNothing() {
    ModelDocument document = Json.read(MODEL.getBytes(UTF_8), ModelDocument.class);

    byte[] written = Json.write(ModelDocument.of(document.toDraws()));

    assertThat(Json.read(written, ModelDocument.class)).isEqualTo(document);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "eventsPerYear": 1 | "eventsPerYear": 0 | eventsPerYear must be above 0
          "eventsPerYear": 1 | "events": 1        | eventsPerYear: a value is required
          "gumbel"           | "gumble"           | margins[0]: unknown distribution 'gumble'
          "scale": 350       | "scale": -1        | margins[0]: gumbel needs
          "scale": 350       | "scal": 350        | margins[0]: gumbel has the parameters
          {"rate": 7}        | {}                 | margins[1]: exponential has the parameters [rate]
          "volume"           | "peak"             | margins: each variable needs a name of its own
          [3.4]              | [0.2]              | 'copula: '
          [3.4]              | [3.4, 1]           | 'copula: '
          180                | 45                 | 'copula: '
          "copula":          | "other":           | two with a copula
          "copula.1"         | "copula.2"         | draws: unknown parameter 'copula.2'
          [3.1, 3.6]         | [3.1]              | draws: copula.1 has 1 draws
          [3.1, 3.6]         | []                 | draws: copula.1 has no draws
          [3.1, 3.6]         | [3.1, 0.5]         | draws: draw 2 is invalid
          [3.1, 3.6]         | [3.1, null]        | draws.copula.1
          [3.1, 3.6]         | null               | draws.copula.1
          """)
  void anInvalidModelIsRefusedWithItsField(String good, String bad, String message) {
    byte[] json = MODEL.replace(good, bad).getBytes(UTF_8);

    assertThatThrownBy(() -> Json.read(json, ModelDocument.class).toDraws())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private static ModelDraws open(String name) throws IOException {
    try (InputStream in =
        ModelDocumentTest.class.getResourceAsStream("/reference/" + name + ".model.json")) {
      return Json.read(in.readAllBytes(), ModelDocument.class).toDraws();
    }
  }
}
