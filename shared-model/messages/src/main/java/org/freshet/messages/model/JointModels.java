package org.freshet.messages.model;

import java.util.List;
import org.freshet.messages.Snapshot;
import org.freshet.messages.copula.CopulaRanking;
import org.freshet.messages.flood.FloodSeries;
import org.freshet.statistics.joint.ModelDraws;
import org.jspecify.annotations.Nullable;

/**
 * The joint models of a series, with their uncertainty.
 *
 * @param model the best candidate, with its draws
 * @param pooled the candidates that carry weight, with draws in proportion to it
 * @param candidates all that were tried, the best first
 * @param copulas every family fitted to the ranks of the first two variables; null for one
 * @param warnings those of this stage and of the stages before it
 */
public record JointModels(
    int schema,
    String gauge,
    String fingerprint,
    FloodSeries series,
    ModelDocument model,
    List<ModelDocument> pooled,
    List<Candidate> candidates,
    Diagnostics diagnostics,
    @Nullable CopulaRanking copulas,
    List<String> warnings)
    implements Snapshot {

  /** The pooled draws, from which intervals are taken. */
  public List<ModelDraws> toPooledDraws() {
    return pooled.stream().map(ModelDocument::toDraws).toList();
  }
}
