/** Fitting distributions to a sample, testing the fits and ranking them. */
@NullMarked
package org.freshet.statistics.margin.fit;

import org.jspecify.annotations.NullMarked;
