/** Basins: groups of gauges, their vines, their synchrony and their outlooks. */
@NullMarked
package org.freshet.messages.basin;

import org.jspecify.annotations.NullMarked;
