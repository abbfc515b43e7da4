package org.freshet.gateway.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.freshet.gateway.result.FlowsResource.Flows;
import org.freshet.messages.flood.DailyFlows;
import org.junit.jupiter.api.Test;

class FlowsResourceTest {
  @Test
  void daysBetweenTwoYearsAreNullSoThatEveryFlowKeepsItsDate() {
    List<DailyFlows> years =
        List.of(
            new DailyFlows(1, "a", LocalDate.parse("1999-12-28"), List.of(1.0, 2.0, 3.0)),
            new DailyFlows(1, "a", LocalDate.parse("2000-01-02"), List.of(4.0, 5.0)));
    Flows flows =
        FlowsResource.join(
            "a", years, LocalDate.parse("1999-12-29"), LocalDate.parse("2000-01-02"));
    assertThat(flows.first()).isEqualTo("1999-12-29");
    assertThat(flows.flows()).containsExactly(2.0, 3.0, null, null, 4.0);
  }
}
