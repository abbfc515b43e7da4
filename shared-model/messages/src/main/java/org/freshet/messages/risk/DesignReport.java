package org.freshet.messages.risk;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to design for at one return period.
 *
 * @param scenarios what each scenario means, by its name
 * @param structure the response that the structure passes once in the return period
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record DesignReport(
    double returnPeriod,
    List<ReturnLevel> returnLevels,
    List<DesignEvent> designEvents,
    List<DesignEvent.Missing> missingDesignEvents,
    List<FailureProbability> failureProbabilities,
    List<IsolineDocument> isolines,
    Map<String, String> scenarios,
    @Nullable StructureResponse structure,
    List<String> warnings) {}
