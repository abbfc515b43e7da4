package org.freshet.statistics.copula;

/**
 * The values of one parameter. Both intervals include their ends.
 *
 * @param lower the least value that fits search
 * @param upper the greatest value that fits search
 * @param least the least value that a copula accepts
 * @param greatest the greatest value that a copula accepts
 */
public record ParameterRange(
    String name, double lower, double upper, double least, double greatest) {

  boolean allows(double value) {
    return value >= least && value <= greatest;
  }
}
