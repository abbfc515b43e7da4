/** Listing dead letters, and sending them again. */
@NullMarked
package org.freshet.gateway.deadletter;

import org.jspecify.annotations.NullMarked;
