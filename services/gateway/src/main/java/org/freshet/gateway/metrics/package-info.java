/** Each gauge's state as Prometheus metrics. */
@NullMarked
package org.freshet.gateway.metrics;

import org.jspecify.annotations.NullMarked;
