/** Margins and copula sampled together, for several candidate models that are then averaged. */
@NullMarked
package org.freshet.statistics.joint.bayes;

import org.jspecify.annotations.NullMarked;
