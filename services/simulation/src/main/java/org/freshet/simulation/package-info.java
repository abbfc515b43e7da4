/** The service that keeps each basin's models, synchrony and outlook current. */
@NullMarked
package org.freshet.simulation;

import org.jspecify.annotations.NullMarked;
