/** Tests of whether a series stays the same over time, as frequency analysis assumes. */
@NullMarked
package org.freshet.statistics.trend;

import org.jspecify.annotations.NullMarked;
