package org.freshet.messages.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One combination of margins and copula that was tried.
 *
 * @param margins the family of each variable
 * @param copula the family; {@code none} for one variable, and for three a vine's families, such as
 *     {@code vine(gumbel, joe, frank)}
 * @param rotation of the copula, in degrees
 * @param dic the deviance information criterion; absent under the bootstrap
 * @param weight its share of the pooled draws
 */
public record Candidate(
    List<String> margins, String copula, int rotation, @Nullable Double dic, double weight) {}
