package org.freshet.messages.partition;

import java.util.List;
import java.util.Map;

/**
 * Where the uncertainty of one or more risk figures comes from.
 *
 * @param summary the first response's sentence
 * @param method {@code anova}, {@code subsampling} or {@code shapley}
 * @param shares that method's for the first response: each parameter's, and {@code interaction}
 * @param responses never empty
 * @param warnings those of the model too
 */
public record PartitionReport(
    String summary,
    String method,
    Map<String, Double> shares,
    List<ResponsePartition> responses,
    List<String> warnings) {}
