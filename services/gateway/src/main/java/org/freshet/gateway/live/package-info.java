/** What is happening now: live risk, forecasts, alerts and the stream of updates. */
@NullMarked
package org.freshet.gateway.live;

import org.jspecify.annotations.NullMarked;
