package org.freshet.messages.risk;

import java.util.Map;
import org.freshet.statistics.Interval;

/**
 * The chance that a design fails at least once in its service life.
 *
 * @param scenario what counts as failure
 * @param returnPeriod names the design: each variable at its own level of this return period. It is
 *     not the return period of a joint scenario's failure
 * @param design those levels, by variable
 * @param failureReturnPeriod how often this design fails under this scenario, in years
 */
public record FailureProbability(
    String scenario,
    double returnPeriod,
    double serviceYears,
    Interval probability,
    Map<String, Double> design,
    OpenInterval failureReturnPeriod) {}
