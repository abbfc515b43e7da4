package org.freshet.standalone;

import io.quarkus.arc.Arc;
import io.quarkus.arc.ArcContainer;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.config.DotEnvConfigSourceProvider;
import io.smallrye.config.SmallRyeConfigBuilder;
import io.smallrye.health.SmallRyeHealthReporter;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.UnknownHostException;
import org.eclipse.microprofile.config.Config;
import org.freshet.access.Exposure;
import org.freshet.access.Tokens;
import org.freshet.statistics.BadInputException;

/**
 * Where a standalone Freshet serves HTTP.
 *
 * @param tls whether Quarkus is set to serve HTTPS alone, which then takes the port
 */
record Listener(String host, int port, boolean tls) {
  private static final int PROBE_MILLIS = 1_000;

  /** Applies the guard's rule early, so that a refusal comes before a broker is started. */
  static Listener checked(String host, int port) throws IOException {
    Config config =
        new SmallRyeConfigBuilder()
            .addDefaultInterceptors()
            .addSystemSources()
            .addPropertiesSources()
            .withSources(new DotEnvConfigSourceProvider())
            .build();
    try {
      boolean oidc = config.getOptionalValue(Exposure.OIDC_PROVIDER, String.class).isPresent();
      Exposure.check(host, !Tokens.from(config).isEmpty() || oidc);
    } catch (ConfigurationException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
    address(host);
    String plain =
        config.getOptionalValue("quarkus.http.insecure-requests", String.class).orElse("enabled");
    return new Listener(host, Loopback.claim(port, "--port"), !plain.equalsIgnoreCase("enabled"));
  }

  /** The address at which this machine reaches it. */
  URI url() {
    String name = address(host).isAnyLocalAddress() ? Loopback.HOST : host;
    boolean bare6 = name.contains(":") && !name.startsWith("[");
    return URI.create(
        (tls ? "https://" : "http://") + (bare6 ? "[" + name + "]" : name) + ":" + port);
  }

  void configure() {
    System.setProperty("quarkus.http.host", host);
    System.setProperty(tls ? "quarkus.http.ssl-port" : "quarkus.http.port", Integer.toString(port));
    if (tls) {
      System.setProperty("quarkus.http.insecure-requests", "disabled");
    }
  }

  /** Whether the port is open and the services are ready. A certificate plays no part in it. */
  boolean ready() {
    try (Socket probe = new Socket()) {
      probe.connect(new InetSocketAddress(url().getHost(), port), PROBE_MILLIS);
    } catch (IOException e) {
      return false;
    }
    ArcContainer services = Arc.container();
    return services != null
        && !services.select(SmallRyeHealthReporter.class).get().getReadiness().isDown();
  }

  private static InetAddress address(String host) {
    try {
      return InetAddress.getAllByName(host)[0];
    } catch (UnknownHostException e) {
      throw new BadInputException("--host " + host + " is neither an address nor a known name", e);
    }
  }
}
