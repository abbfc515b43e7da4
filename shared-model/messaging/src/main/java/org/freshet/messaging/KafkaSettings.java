package org.freshet.messaging;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** The operator's choices about Kafka. Client settings, such as TLS, go under {@code kafka.}. */
@ConfigMapping(prefix = "freshet.kafka")
public interface KafkaSettings {
  /** What the name of every topic and consumer group starts with. */
  String topicPrefix();

  /** This replica's name, which no other replica of the same service may have. */
  String instance();

  /** The partitions of each topic, when they are first made. */
  @WithDefault("6")
  int partitions();

  @WithDefault("1")
  short replication();

  /** Where local state is kept. It can be rebuilt from Kafka. */
  @WithDefault("${java.io.tmpdir}/freshet-state")
  String stateDir();
}
