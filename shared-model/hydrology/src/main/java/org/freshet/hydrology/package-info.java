/** What a flood is: steps, hydrographs, extents, baseflow and the running flood. */
@NullMarked
package org.freshet.hydrology;

import org.jspecify.annotations.NullMarked;
