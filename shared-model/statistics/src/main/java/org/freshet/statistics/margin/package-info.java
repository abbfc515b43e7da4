/** The distributions of one variable, such as a flood's peak or its volume. */
@NullMarked
package org.freshet.statistics.margin;

import org.jspecify.annotations.NullMarked;
