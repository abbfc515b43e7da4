/** Gauges: their settings, readings and status. */
@NullMarked
package org.freshet.gateway.gauge;

import org.jspecify.annotations.NullMarked;
