package org.freshet.messaging;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.TopicConfig;
import org.freshet.messages.Topic;
import org.freshet.messages.Topic.Retention;

/** How each topic is made, so that Kafka drops nothing that Freshet cannot rebuild. */
public record TopicLayout(TopicNames names, int partitions, short replication) {
  /** Kafka compacts closed segments only, so small ones keep a restart's reading short. */
  public static final String SEGMENT_BYTES = Integer.toString(32 << 20);

  /** Kafka's default. It is set on each topic, so that no broker refuses what Freshet writes. */
  static final int MESSAGE_BYTES = 1_048_588;

  /** Alerts need every status in turn, so a consumer this far behind must still find them all. */
  private static final Duration STATUS_KEPT_WHOLE = Duration.ofHours(6);

  /** A service that comes back after any time must still learn what was deleted meanwhile. */
  private static final Duration DELETIONS_KEPT = Duration.ofDays(36_500);

  NewTopic of(Topic topic) {
    Retention retention = topic.retention();
    Map<String, String> config = new HashMap<>();
    config.put(TopicConfig.RETENTION_MS_CONFIG, "-1");
    config.put(TopicConfig.RETENTION_BYTES_CONFIG, "-1");
    config.put(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, Integer.toString(MESSAGE_BYTES));
    config.put(TopicConfig.MESSAGE_TIMESTAMP_TYPE_CONFIG, "LogAppendTime");
    config.put(TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG, replication > 2 ? "2" : "1");
    if (retention == Retention.SNAPSHOTS || retention == Retention.INPUT_TABLE) {
      config.put(TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_COMPACT);
      config.put(TopicConfig.SEGMENT_BYTES_CONFIG, SEGMENT_BYTES);
      config.put(TopicConfig.DELETE_RETENTION_MS_CONFIG, Long.toString(DELETIONS_KEPT.toMillis()));
    } else {
      config.put(TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_DELETE);
    }
    if (topic == Topic.FLOOD_STATUS) {
      config.put(
          TopicConfig.MIN_COMPACTION_LAG_MS_CONFIG, Long.toString(STATUS_KEPT_WHOLE.toMillis()));
    }
    // With no second copy, only the disk keeps an acknowledged message through a power cut.
    if (replication == 1 && retention != Retention.SNAPSHOTS) {
      config.put(TopicConfig.FLUSH_MESSAGES_INTERVAL_CONFIG, "1");
    }
    return new NewTopic(names.of(topic), partitions, replication).configs(config);
  }
}
