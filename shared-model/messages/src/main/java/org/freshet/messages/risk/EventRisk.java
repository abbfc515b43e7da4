package org.freshet.messages.risk;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.freshet.statistics.Interval;
import org.jspecify.annotations.Nullable;

/**
 * How rare one event is. The three maps have the scenarios' names as their keys.
 *
 * @param failureProbabilities the chance of an event at least as dangerous in the service years
 * @param scenarios what each scenario means
 * @param structure the structure's response to the event, if one was given
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record EventRisk(
    Map<String, Double> event,
    double serviceYears,
    Map<String, OpenInterval> returnPeriods,
    Map<String, Interval> failureProbabilities,
    Map<String, String> scenarios,
    @Nullable StructureResponse structure,
    List<String> warnings) {}
