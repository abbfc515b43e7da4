package org.freshet.partition;

import org.freshet.statistics.partition.Quantity;

/**
 * A risk figure whose uncertainty is to be split.
 *
 * @param scenario its name; for a return level, the variable's
 * @param returnPeriod of the design, or of the return level, in years
 * @param serviceYears counts for a failure probability only
 */
public record Question(
    Quantity quantity, String scenario, double returnPeriod, double serviceYears) {}
