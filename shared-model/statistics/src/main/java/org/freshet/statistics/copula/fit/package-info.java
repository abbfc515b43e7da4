/** Estimating, testing and ranking copulas. */
@NullMarked
package org.freshet.statistics.copula.fit;

import org.jspecify.annotations.NullMarked;
