package org.freshet.gateway.report;

import java.time.LocalDate;
import java.util.List;
import org.freshet.formats.FileSummary.GaugeSummary;
import org.freshet.messages.copula.CopulaRanking;
import org.freshet.messages.margin.MarginalFits;
import org.freshet.messages.partition.Partition;
import org.freshet.messages.risk.Assessment;
import org.jspecify.annotations.Nullable;

/**
 * All that the report of an assessment shows. Every result in it is of the same floods.
 *
 * @param name the gauge's name for people, if it has one
 * @param caveats what the assessment's own warnings cannot know, such as a part that is missing
 * @param file how the record was read; null for a table, or a gauge of a running Freshet
 * @param flows null for a table or for annual peaks
 */
public record AssessmentReport(
    Provenance provenance,
    @Nullable String name,
    List<String> caveats,
    @Nullable GaugeSummary file,
    @Nullable Flows flows,
    Assessment assessment,
    @Nullable MarginalFits margins,
    @Nullable CopulaRanking copulas,
    @Nullable Partition partition) {

  /** One flow a day from the first, in m³/s, and null where a day has none. */
  public record Flows(LocalDate first, List<@Nullable Double> flows) {}
}
