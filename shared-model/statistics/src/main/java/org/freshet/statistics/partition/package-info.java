/** Splits the uncertainty of a risk figure among the parameters and choices of its model. */
@NullMarked
package org.freshet.statistics.partition;

import org.jspecify.annotations.NullMarked;
