package org.freshet.standalone;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.AuthenticationException;

/** A Kafka cluster that somebody else runs, as it is asked before Quarkus has started. */
final class OutsideCluster {
  private static final int PATIENCE_MILLIS = 10_000;
  private static final String PREFIX = "kafka.";

  private OutsideCluster() {}

  static String id(String address) throws InterruptedException {
    Map<String, Object> settings = clientSettings();
    settings.put(AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG, address);
    try (Admin admin = Admin.create(settings)) {
      return admin
          .describeCluster(new DescribeClusterOptions().timeoutMs(PATIENCE_MILLIS))
          .clusterId()
          .get();
    } catch (ExecutionException | KafkaException e) {
      throw new StartFailure(
          e.getCause() instanceof AuthenticationException
              ? "Kafka at " + address + " and the kafka. security settings do not agree"
              : "no Kafka answers at " + address,
          e);
    }
  }

  /** The settings that the services will have: the environment's, then the system properties. */
  private static Map<String, Object> clientSettings() {
    Map<String, Object> settings = new HashMap<>();
    System.getenv().forEach((name, value) -> add(settings, name.replace('_', '.'), value));
    for (String name : System.getProperties().stringPropertyNames()) {
      add(settings, name, System.getProperty(name));
    }
    return settings;
  }

  private static void add(Map<String, Object> settings, String name, String value) {
    String property = name.toLowerCase(Locale.ROOT);
    if (property.startsWith(PREFIX)) {
      settings.put(property.substring(PREFIX.length()), value);
    }
  }
}
