package org.freshet.statistics.joint.fit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.freshet.statistics.joint.SyntheticFloods.VARIABLES;
import static org.freshet.statistics.joint.SyntheticFloods.peaks;

import java.util.Arrays;
import java.util.List;
import org.freshet.statistics.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EventsTest {

  @ParameterizedTest
  @ValueSource(doubles = {3, -3})
  void perfectDependenceIsRefused(double factor) {
    double[] peaks = {1, 5, 2, 8, 3, 9, 4, 7, 6, 10};
    double[] volumes = Arrays.stream(peaks).map(x -> factor * x * x).toArray();

    assertThatThrownBy(() -> Events.of(1, VARIABLES, List.of(peaks, volumes)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("peak and volume are perfectly dependent");
  }

  @Test
  void aVariableThatMostlyHasOneValueIsRefused() {
    assertThatThrownBy(() -> peaks(new double[] {4, 1, 4, 9, 4, 2, 4, 3, 4, 1}))
        .hasMessageStartingWith("peak is 4 in 5 of 10 events");
  }
}
