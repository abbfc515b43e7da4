/** The {@code partition} command. */
@NullMarked
package org.freshet.cli.partition;

import org.jspecify.annotations.NullMarked;
