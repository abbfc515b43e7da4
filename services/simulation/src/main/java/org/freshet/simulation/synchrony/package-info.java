/** How often a basin's gauges run high or low together. */
@NullMarked
package org.freshet.simulation.synchrony;

import org.jspecify.annotations.NullMarked;
