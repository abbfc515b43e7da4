/** What every part of the statistics library shares: intervals, seeds, progress and refusals. */
@NullMarked
package org.freshet.statistics;

import org.jspecify.annotations.NullMarked;
