/** What every way of fitting a joint model shares: the events, the candidates and the threads. */
@NullMarked
package org.freshet.statistics.joint.fit;

import org.jspecify.annotations.NullMarked;
