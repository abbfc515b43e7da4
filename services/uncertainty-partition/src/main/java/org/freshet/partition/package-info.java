/** The uncertainty-partition service: joint models to the sources of their uncertainty. */
@NullMarked
package org.freshet.partition;

import org.jspecify.annotations.NullMarked;
