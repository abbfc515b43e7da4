/** The {@code read} command, and the options by which other commands take files. */
@NullMarked
package org.freshet.cli.read;

import org.jspecify.annotations.NullMarked;
