package org.freshet.gateway.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Random;
import org.freshet.gateway.view.Unavailable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  @Test
  void eachClientHasItsOwnCountForEachSecond() {
    RequestRate rate = new RequestRate(2);

    assertThat(rate.admits("a", 7)).isTrue();
    assertThat(rate.admits("a", 7)).isTrue();
    assertThat(rate.admits("a", 7)).isFalse();
    assertThat(rate.admits("b", 7)).isTrue();
    assertThat(rate.admits("a", 8)).isTrue();
  }

  @Test
  void aSmallShareFitsBesideALargeOneAndASecondLargeOneDoesNot() {
    Allowance allowance = new Allowance(10, Duration.ZERO, "busy");
    Allowance.Share large = allowance.take(8);
    allowance.take(2).close();

    assertThatThrownBy(() -> allowance.take(8)).isInstanceOf(Unavailable.class).hasMessage("busy");
    large.close();
    allowance.take(1_000);
    assertThatThrownBy(() -> allowance.take(1)).isInstanceOf(Unavailable.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 131_071, 131_072, 131_073, 1 << 20})
  void aBodyCanBeReadTwiceWhetherItIsInMemoryOrOnDisk(int size) throws IOException {
    byte[] sent = new byte[size];
    new Random(size).nextBytes(sent);

    try (Body body = Body.receive(new ByteArrayInputStream(sent), 1 << 20)) {
      assertThat(body.size()).isEqualTo(size);
      for (int time = 0; time < 2; time++) {
        try (InputStream content = body.open(size)) {
          assertThat(content.readAllBytes()).isEqualTo(sent);
        }
      }
    }
  }

  @Test
  void aBodyIsNotReadFarPastItsLimit() {
    ByteArrayInputStream sent = new ByteArrayInputStream(new byte[8 << 20]);

    assertThatThrownBy(() -> Body.receive(sent, 1 << 20)).hasMessageContaining("limit of 1 MB");
    assertThat(sent.available()).isGreaterThan(6 << 20);
  }
}
