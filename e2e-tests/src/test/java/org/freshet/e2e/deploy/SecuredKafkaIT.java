package org.freshet.e2e.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.freshet.e2e.Launch;
import org.freshet.e2e.RunningFreshet;
import org.freshet.e2e.SyntheticRecord;
import org.freshet.e2e.fault.BrokerProcesses;
import org.junit.jupiter.api.Test;

/** Every kind of Kafka client that Freshet has, against a broker that demands TLS and SASL. */
class SecuredKafkaIT {
  private static final String PASSWORD = "kafka-password-of-the-test";
  private static final String LOGIN =
      "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"freshet\""
          + " password=\"%s\"";

  private final Path folder = Launch.scratch();
  private final Path keys = folder.resolve("broker.p12");

  private String keytool(String arguments) throws IOException {
    Path keytool = Path.of(System.getProperty("java.home"), "bin", "keytool");
    List<Object> command = new ArrayList<>(List.of(keytool, "-keystore", keys));
    command.addAll(List.of((arguments + " -alias broker -storepass " + PASSWORD).split(" ")));
    return Program.output(command.toArray());
  }

  private void secure(Properties broker) {
    broker.put("listener.security.protocol.map", "PLAINTEXT:SASL_SSL,CONTROLLER:PLAINTEXT");
    broker.put("inter.broker.listener.name", "PLAINTEXT");
    broker.put("sasl.enabled.mechanisms", "PLAIN");
    broker.put("sasl.mechanism.inter.broker.protocol", "PLAIN");
    broker.put(
        "listener.name.plaintext.plain.sasl.jaas.config",
        LOGIN.formatted(PASSWORD) + " user_freshet=\"" + PASSWORD + "\";");
    for (String store : List.of("ssl.keystore", "ssl.truststore")) {
      broker.put(store + ".location", keys.toString());
      broker.put(store + ".password", PASSWORD);
    }
  }

  /** The settings that the Compose file passes on to a service, of those in the manual. */
  private static Map<String, String> client(String certificate, String password) {
    Map<String, String> set =
        Map.of(
            "KAFKA_SECURITY_PROTOCOL", "SASL_SSL",
            "KAFKA_SSL_TRUSTSTORE_TYPE", "PEM",
            "KAFKA_SSL_TRUSTSTORE_CERTIFICATES", certificate,
            "KAFKA_SASL_MECHANISM", "PLAIN",
            "KAFKA_SASL_JAAS_CONFIG", LOGIN.formatted(password) + ";");
    Map<String, String> passed = new HashMap<>(ComposeFile.with(set).environment("ingest"));
    passed.keySet().retainAll(set.keySet());
    return Launch.startingQuickly(passed);
  }

  @Test
  void theRightPasswordGetsAnAssessmentAndAWrongOneAClearRefusal() throws IOException {
    keytool("-genkeypair -keyalg EC -dname CN=broker -ext SAN=ip:127.0.0.1");
    String certificate = keytool("-exportcert -rfc");
    Path launcher = Launch.ROOT.resolve("freshet");
    Path data = folder.resolve("data");
    try (BrokerProcesses broker = new BrokerProcesses(folder, 1, this::secure)) {
      int port = Integer.parseInt(broker.address().split(":")[1]);
      RunningFreshet.patiently()
          .ignoreExceptions()
          .untilAsserted(() -> new Socket("127.0.0.1", port).close());
      Map<String, String> right = client(certificate, PASSWORD);
      try (RunningFreshet freshet =
          RunningFreshet.start(launcher, right, "up", data, "--kafka", broker.address())) {
        freshet.send(
            "PUT", "/gauges/secured", Map.of("margins", List.of("lognormal"), "copula", "gumbel"));
        freshet.send("POST", "/gauges/secured/readings", SyntheticRecord.of(15, 1));
        assertThat(freshet.assessment("secured").get("floods").asInt()).isEqualTo(15);
        freshet.await("/gauges/secured/live", live -> live.has("level"));
        assertThat(freshet.request("GET", "/q/metrics", "").body()).doesNotContain(PASSWORD);
      }
      Launch refused =
          Launch.of(
              launcher,
              client(certificate, "not-the-" + PASSWORD),
              List.of("up", "--port", 0, "--data-dir", data, "--kafka", broker.address()));
      assertThat(refused.status()).isNotZero();
      assertThat(refused.err()).contains("security settings do not agree").doesNotContain(PASSWORD);
      assertThat(Files.readString(data.resolve("freshet.log"))).doesNotContain(PASSWORD);
    }
  }
}
