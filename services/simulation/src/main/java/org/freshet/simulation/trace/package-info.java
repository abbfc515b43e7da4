/** Simulated flows, chained day by day, and how they compare with the record. */
@NullMarked
package org.freshet.simulation.trace;

import org.jspecify.annotations.NullMarked;
