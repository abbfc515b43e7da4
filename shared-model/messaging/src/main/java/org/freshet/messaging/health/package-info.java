/** Readiness and liveness. */
@NullMarked
package org.freshet.messaging.health;

import org.jspecify.annotations.NullMarked;
