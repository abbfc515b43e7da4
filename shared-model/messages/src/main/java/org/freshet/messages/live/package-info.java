/** How rare the running flood is, how bad it may get, and the alerts that it raises. */
@NullMarked
package org.freshet.messages.live;

import org.jspecify.annotations.NullMarked;
