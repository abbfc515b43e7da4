package org.freshet.access;

import io.quarkus.runtime.configuration.ConfigurationException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;

/** The rule that only loopback may go without authentication. */
public final class Exposure {
  /** The property that switches OIDC on, in a service that has it. */
  public static final String OIDC_PROVIDER = "quarkus.oidc.auth-server-url";

  private Exposure() {}

  /**
   * Refuses an address to listen on that others could reach, unless callers are authenticated.
   *
   * @throws ConfigurationException with what to do about it
   */
  public static void check(String host, boolean authenticated) {
    if (!authenticated && !isLoopback(host)) {
      throw new ConfigurationException(
          "Freshet will not listen on "
              + host
              + " without authentication. Listen on 127.0.0.1, or set"
              + " FRESHET_AUTH_READ_TOKENS_FILE and FRESHET_AUTH_WRITE_TOKENS_FILE, or for the"
              + " gateway QUARKUS_OIDC_AUTH_SERVER_URL; see docs/security.md");
    }
  }

  private static boolean isLoopback(String host) {
    try {
      // The JDK takes an empty name for loopback, where a server may take it for any address.
      return !host.isBlank()
          && Arrays.stream(InetAddress.getAllByName(host)).allMatch(InetAddress::isLoopbackAddress);
    } catch (UnknownHostException e) {
      return false;
    }
  }
}
