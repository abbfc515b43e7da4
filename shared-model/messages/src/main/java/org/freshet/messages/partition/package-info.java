/** Where the uncertainty of a gauge's risk comes from. */
@NullMarked
package org.freshet.messages.partition;

import org.jspecify.annotations.NullMarked;
