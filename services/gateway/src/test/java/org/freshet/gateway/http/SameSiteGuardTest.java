package org.freshet.gateway.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.MultiMap;
import io.vertx.core.net.HostAndPort;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SameSiteGuardTest {
  private static final List<String> HOSTS = List.of("localhost", "[::1]", "flood.example");

  @ParameterizedTest
  @CsvSource({
    "localhost:8080, , , , true",
    "LOCALHOST:8080, Origin, http://localhost:8080, , true",
    "[::1]:8080, Origin, http://[::1]:8080, , true",
    "flood.example, Origin, https://flood.example, , true",
    "flood.example:443, Origin, https://flood.example, , true",
    "flood.example:443, Origin, http://flood.example, , false",
    "localhost:8080, Origin, http://localhost:3000, , false",
    "localhost:8080, Origin, null, , false",
    "other.example:8080, Origin, http://other.example:8080, , false",
    "localhost:8080, Sec-Fetch-Site, same-origin, empty, true",
    "localhost:8080, Sec-Fetch-Site, cross-site, document, true",
    "localhost:8080, Sec-Fetch-Site, cross-site, image, false",
    "localhost:8080, Sec-Fetch-Site, same-site, script, false"
  })
  void onlyOwnPagesProgramsAndLinksGetThrough(
      String host, String header, String value, String destination, boolean allowed) {
    MultiMap headers = MultiMap.caseInsensitiveMultiMap();
    if (header != null) {
      headers.add(header, value);
    }
    if (destination != null) {
      headers.add("Sec-Fetch-Dest", destination);
    }

    assertThat(
            SameSiteGuard.refusal(HOSTS, HostAndPort.parseAuthority(host, -1), headers).isEmpty())
        .isEqualTo(allowed);
  }
}
