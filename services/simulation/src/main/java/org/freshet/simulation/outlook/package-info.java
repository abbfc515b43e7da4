/** The fortnight that may follow a basin's latest flows. */
@NullMarked
package org.freshet.simulation.outlook;

import org.jspecify.annotations.NullMarked;
