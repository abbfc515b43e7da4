/** Reading a topic itself, for what the view does not hold. */
@NullMarked
package org.freshet.gateway.log;

import org.jspecify.annotations.NullMarked;
