package org.freshet.statistics.dependence;

/**
 * A measure of dependence with its test.
 *
 * @param pValue the two-sided chance of a measure this far from 0 if the variables are independent
 */
public record Association(double estimate, double pValue) {}
