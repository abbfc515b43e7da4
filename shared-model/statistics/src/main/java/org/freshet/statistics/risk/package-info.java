/** How rare an event is under a joint model: scenarios, return periods, failure probabilities. */
@NullMarked
package org.freshet.statistics.risk;

import org.jspecify.annotations.NullMarked;
