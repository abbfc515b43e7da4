/**
 * Markov chain Monte Carlo for any log density: describe it as a {@link Target} and hand it to a
 * {@link SamplingPlan}.
 */
@NullMarked
package org.freshet.statistics.mcmc;

import org.jspecify.annotations.NullMarked;
