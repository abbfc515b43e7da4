/** Extreme-value families: the limits of componentwise maxima. */
@NullMarked
package org.freshet.statistics.copula.internals.extreme;

import org.jspecify.annotations.NullMarked;
