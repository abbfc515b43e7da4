/** What each method of partition gives. */
@NullMarked
package org.freshet.statistics.partition.shares;

import org.jspecify.annotations.NullMarked;
