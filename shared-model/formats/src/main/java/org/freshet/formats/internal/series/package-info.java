/** Internal: from the values that a file holds to a gauge's readings, alike for every format. */
@NullMarked
package org.freshet.formats.internal.series;

import org.jspecify.annotations.NullMarked;
