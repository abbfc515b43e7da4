/** What was believed about a gauge when, and what changed it. */
@NullMarked
package org.freshet.gateway.history;

import org.jspecify.annotations.NullMarked;
