package org.freshet.standalone;

import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.config.DotEnvConfigSourceProvider;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import org.eclipse.microprofile.config.Config;
import org.freshet.access.Exposure;
import org.freshet.access.Tokens;
import org.freshet.statistics.BadInputException;

/** Where a standalone Freshet serves HTTP. */
record Listener(String host, int port) {
  /** Applies the guard's rule early, so that a refusal comes before a broker is started. */
  static void check(String host) {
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
  }

  /** The address at which this machine reaches it. */
  URI url() {
    String name = address(host).isAnyLocalAddress() ? Loopback.HOST : host;
    boolean bare6 = name.contains(":") && !name.startsWith("[");
    return URI.create("http://" + (bare6 ? "[" + name + "]" : name) + ":" + port);
  }

  void configure() {
    System.setProperty("quarkus.http.host", host);
    System.setProperty("quarkus.http.port", Integer.toString(port));
  }

  private static InetAddress address(String host) {
    try {
      return InetAddress.getAllByName(host)[0];
    } catch (UnknownHostException e) {
      throw new BadInputException("--host " + host + " is neither an address nor a known name", e);
    }
  }
}
