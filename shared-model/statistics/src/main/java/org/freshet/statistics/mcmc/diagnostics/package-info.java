/** Whether chains have converged: R-hat, effective sample sizes and Geweke's z. */
@NullMarked
package org.freshet.statistics.mcmc.diagnostics;

import org.jspecify.annotations.NullMarked;
