/** Floods and flows, as drawn from a gauge's readings. */
@NullMarked
package org.freshet.messages.flood;

import org.jspecify.annotations.NullMarked;
