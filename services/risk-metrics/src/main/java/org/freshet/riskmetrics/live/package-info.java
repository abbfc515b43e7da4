/** Live risk, alerts and forecast risk: the running flood under the latest model. */
@NullMarked
package org.freshet.riskmetrics.live;

import org.jspecify.annotations.NullMarked;
