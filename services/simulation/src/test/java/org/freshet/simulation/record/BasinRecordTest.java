package org.freshet.simulation.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.freshet.simulation.SyntheticBasin.flows;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.messages.flood.DailyFlows;
import org.freshet.statistics.BadInputException;
import org.junit.jupiter.api.Test;

class BasinRecordTest {
  private static final List<String> AB = List.of("a", "b");
  private static final Double[] RISING =
      Stream.iterate(1.0, x -> x + 1).limit(20).toArray(Double[]::new);

  @Test
  void gapsZerosAndNegativeFlowsAreCounted() {
    BasinRecord record =
        BasinRecord.of(
            AB,
            List.of(
                flows("a", "2001-01-01", 1.0, 0.0, 0.0, -2.0, 5.0, 6.0),
                flows("b", "2001-01-02", 4.0, 3.0, 2.0, null, 1.0)));
    int[] days = record.days(date -> true);
    assertThat(record.flows(0, days)).containsExactly(0, 0, 0, 6);
    assertThat(record.wetness(0, days)).containsExactly(-1, -2, -3, 6);
    assertThat(record.warnings(date -> true))
        .containsExactly(
            "2 of 6 days from 2001-01-01 to 2001-01-06 are left out, because a gauge has no flow on them",
            "a is dry on 2 days, which are kept as days of zero flow",
            "a has a negative flow on 1 days, which are taken as zero");
    assertThatThrownBy(() -> record.flowsOn(LocalDate.parse("2001-01-05")))
        .hasMessage("there is no flow on 2001-01-05 at b (2001-01-02 to 2001-01-06)");
  }

  @Test
  void gaugesThatCannotBeModelledTogetherAreRefusedByName() {
    DailyFlows a = flows("a", "2001-01-01", RISING);
    Double[] constant = Stream.generate(() -> 3.0).limit(20).toArray(Double[]::new);
    assertRefused("'b' is unknown", AB, a);
    assertRefused("'a' is given twice", List.of("a", "a"), a);
    assertRefused("b repeats the flows of a", AB, a, flows("b", "2001-01-01", RISING));
    assertRefused("b has the same flow, 3.0", AB, a, flows("b", "2001-01-01", constant));
    assertRefused("no day has a flow at every gauge", AB, a, flows("b", "2002-01-01", RISING));
    assertRefused("at most 32", IntStream.range(0, 33).mapToObj(Integer::toString).toList());
  }

  private static void assertRefused(String cause, List<String> gauges, DailyFlows... years) {
    assertThatThrownBy(() -> BasinRecord.of(gauges, List.of(years)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
