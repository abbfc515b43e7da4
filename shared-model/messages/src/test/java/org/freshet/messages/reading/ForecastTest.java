package org.freshet.messages.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.freshet.messages.Json;
import org.freshet.statistics.BadInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForecastTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "2026-03-01", "2026-03-02"           | [1, 2], [1] | members[1]: found 1 values for 2 times
          "2026-03-02", "2026-03-01"           | [1, 2]      | times[1]: 2026-03-01 does not come after
          "2026-03-01", "2026-03-02T00:00:00Z" | [1, 2]      | use dates or times, not both
          "2026-03-01", "2029-03-01"           | [1, 2]      | more than 400 days
          "2026-03-01"                         | [1e99]      | members[0]: found 1.0E99
          "2026-03-01"                         | ''          | members: found 0
          """)
  void aMalformedEnsembleIsRefusedByItsField(String times, String members, String reason) {
    String json =
        """
        {"schema": 1, "gauge": "g", "issued": "2026-03-01T00:00:00Z", "times": [%s], "members": [%s]}
        """
            .formatted(times, members);

    assertThatThrownBy(() -> Json.read(json.getBytes(UTF_8), Forecast.class))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }
}
