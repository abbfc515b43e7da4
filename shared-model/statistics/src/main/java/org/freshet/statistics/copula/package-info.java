/** Bivariate copulas: the families, their rotations and the probabilities that they give. */
@NullMarked
package org.freshet.statistics.copula;

import org.jspecify.annotations.NullMarked;
