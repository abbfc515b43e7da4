package org.freshet.gateway.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The files in the jars that a report is made from. */
final class Resources {
  private static final String BUILD = "/META-INF/maven/org.freshet/freshet-gateway/pom.properties";

  private Resources() {}

  /** A file of the dashboard, by the path at which the gateway serves it. */
  static String served(String path) {
    try (InputStream file = Resources.class.getResourceAsStream("/META-INF/resources" + path)) {
      if (file == null) {
        throw new IllegalStateException(path + " is missing from the build");
      }
      return new String(file.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Freshet's version, which Maven writes into the jar. */
  static String version() {
    Properties build = new Properties();
    try (InputStream file = Resources.class.getResourceAsStream(BUILD)) {
      if (file != null) {
        build.load(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return build.getProperty("version", "(unpackaged)");
  }
}
