package org.freshet.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The guard's decisions, as functions. Nothing here listens or connects. */
class GuardTest {
  @ParameterizedTest
  @ValueSource(strings = {"127.0.0.1", "127.8.9.10", "::1", "[::1]", "localhost"})
  void loopbackNeedsNoAuthentication(String host) {
    assertThatCode(() -> Exposure.check(host, false)).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.0.0.0", "0", "::", "192.0.2.7", "2001:db8::7", ""})
  void anyOtherAddressNeedsIt(String host) {
    assertThatThrownBy(() -> Exposure.check(host, false))
        .hasMessageContaining("will not listen on " + host + " without authentication");
    assertThatCode(() -> Exposure.check(host, true)).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @CsvSource({
    "GET, /q/health/ready, STRANGER",
    "HEAD, /q/health, STRANGER",
    "GET, /q/health/../metrics, READER",
    "GET, /q/metrics, READER",
    "GET, /a/route/added/later, READER",
    "POST, /q/health, WRITER",
    "DELETE, /api/v1/gauges/mill, WRITER",
    "PATCH, /, WRITER"
  })
  void onlyHealthIsOpenAndOnlyGettingIsReading(String method, String path, Role needed) {
    assertThat(Guard.needed(method, path)).isEqualTo(needed);
  }

  @ParameterizedTest
  @CsvSource({
    "STRANGER, READER, 401",
    "STRANGER, WRITER, 401",
    "GUEST, READER, 403",
    "READER, WRITER, 403",
    "READER, READER,",
    "WRITER, READER,",
    "WRITER, WRITER,"
  })
  void aStrangerGets401AndTooLowARole403(Role held, Role needed, Integer status) {
    assertThat(Refusal.of(held, needed).map(Refusal::status).orElse(null)).isEqualTo(status);
  }

  @Test
  void theSchemeIsBearerInAnyCase() {
    assertThat(Guard.bearer("bearer  abc")).contains("abc");
    assertThat(Guard.bearer("Basic abc")).isEmpty();
    assertThat(Guard.bearer(null)).isEmpty();
  }
}
