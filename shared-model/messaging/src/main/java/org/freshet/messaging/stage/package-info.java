/** The slow steps from one snapshot to the next. */
@NullMarked
package org.freshet.messaging.stage;

import org.jspecify.annotations.NullMarked;
