package org.freshet.messages.risk;

import java.util.List;
import java.util.Map;
import org.freshet.messages.Snapshot;
import org.freshet.messages.flood.Flood;
import org.freshet.messages.flood.FloodSeries.SkippedYear;
import org.freshet.messages.flood.Variable;
import org.freshet.messages.model.Candidate;
import org.freshet.messages.model.Diagnostics;
import org.freshet.messages.model.ModelDocument;
import org.freshet.messages.settings.AnalysisSettings;

/**
 * A gauge's flood risk, with all that it was made from. It holds no clock time, so the same floods
 * and settings give the same document.
 *
 * @param floods how many events were fitted
 * @param warnings those of every stage
 * @param scenarios what each scenario means, by its name
 * @param variables names, units, descriptions and the observed values
 * @param events the observed floods; empty for a table
 * @param model the best candidate, with its draws
 * @param pooled the draws of all candidates by weight, from which every interval is taken
 */
public record Assessment(
    int schema,
    String gauge,
    String fingerprint,
    int floods,
    double eventsPerYear,
    List<String> warnings,
    AnalysisSettings settings,
    Map<String, String> scenarios,
    List<ReturnLevel> returnLevels,
    List<DesignEvent> designEvents,
    List<DesignEvent.Missing> missingDesignEvents,
    List<FailureProbability> failureProbabilities,
    List<IsolineDocument> isolines,
    List<Candidate> candidates,
    Diagnostics diagnostics,
    List<Variable> variables,
    List<Flood> events,
    List<SkippedYear> skipped,
    ModelDocument model,
    List<ModelDocument> pooled)
    implements Snapshot {}
