package org.freshet.messages.partition;

import java.util.List;
import java.util.Map;
import org.freshet.messages.Json;
import org.freshet.messages.Snapshot;

/** A gauge's {@link PartitionReport}, with the fingerprint of the floods behind it. */
public record Partition(
    int schema,
    String gauge,
    String fingerprint,
    String summary,
    String method,
    Map<String, Double> shares,
    List<ResponsePartition> responses,
    List<String> warnings)
    implements Snapshot {

  public static Partition of(String gauge, String fingerprint, PartitionReport report) {
    return new Partition(
        Json.SCHEMA,
        gauge,
        fingerprint,
        report.summary(),
        report.method(),
        report.shares(),
        report.responses(),
        report.warnings());
  }
}
