package org.freshet.gateway.session;

import static org.assertj.core.api.Assertions.assertThat;

import org.freshet.access.Role;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignInTest {
  @ParameterizedTest
  @CsvSource({
    "GET, /, STRANGER",
    "GET, /js/app/main.js, STRANGER",
    "GET, /_static/echarts/6.0.0/dist/echarts.min.js, STRANGER",
    "POST, /api/v1/session, STRANGER",
    "POST, /js/app/main.js, WRITER",
    "GET, /js/..;/api/v1/gauges, READER",
    "GET, /dashboard/overview, READER",
    "GET, /api/v1/gauges/main.js, READER",
    "POST, /api/v1/gauges/mill/risk, READER",
    "PUT, /api/v1/gauges/mill/risk, WRITER",
    "POST, /api/v1/gauges/risk/readings, WRITER"
  })
  void onlyThePagesAndTheSessionAreOpen(String method, String path, Role needed) {
    Role usual = method.equals("GET") ? Role.READER : Role.WRITER;

    assertThat(SignIn.neededFor(method, path, usual)).isEqualTo(needed);
  }
}
