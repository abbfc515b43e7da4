/** The routes of basins. */
@NullMarked
package org.freshet.gateway.basin;

import org.jspecify.annotations.NullMarked;
