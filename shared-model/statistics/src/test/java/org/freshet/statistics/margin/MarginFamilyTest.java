package org.freshet.statistics.margin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.freshet.statistics.BadInputException;
import org.junit.jupiter.api.Test;

class MarginFamilyTest {
  @Test
  void anUnknownNameListsTheKnownOnes() {
    assertThatThrownBy(() -> MarginFamily.named("wakeby"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("wakeby", "log-pearson3", "inverse-gaussian");
  }

  @Test
  void invalidParametersAreRefusedWithTheirRanges() {
    assertThat(MarginFamily.GEV.allows(1, 2)).isFalse();
    assertThat(MarginFamily.GEV.allows(Double.NaN, 2, 0)).isFalse();
    assertThat(MarginFamily.GEV.allows(-1, 2, -3)).isTrue();
    assertThatThrownBy(() -> MarginFamily.GEV.of(1, 0, 0.1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("location, scale > 0, shape");
  }
}
