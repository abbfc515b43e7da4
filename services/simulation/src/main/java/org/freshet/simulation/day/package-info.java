/** The model of one calendar day: a margin a gauge, and a vine of today and yesterday. */
@NullMarked
package org.freshet.simulation.day;

import org.jspecify.annotations.NullMarked;
