/** The daily flows of a basin's gauges, side by side. */
@NullMarked
package org.freshet.simulation.record;

import org.jspecify.annotations.NullMarked;
