/** What comes in from gauges and forecasters. */
@NullMarked
package org.freshet.messages.reading;

import org.jspecify.annotations.NullMarked;
