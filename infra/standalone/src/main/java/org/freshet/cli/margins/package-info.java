/** The {@code marginals} command. */
@NullMarked
package org.freshet.cli.margins;

import org.jspecify.annotations.NullMarked;
