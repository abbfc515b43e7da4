/** Measures and plots of the dependence between two variables that assume no model. */
@NullMarked
package org.freshet.statistics.dependence;

import org.jspecify.annotations.NullMarked;
