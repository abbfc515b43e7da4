package org.freshet.messages.risk;

import org.freshet.statistics.Interval;

/** The level that one variable alone exceeds once in the return period, on average. */
public record ReturnLevel(String variable, double returnPeriod, Interval level) {}
