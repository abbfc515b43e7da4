/** The command line's entry point, and what its commands share. */
@NullMarked
package org.freshet.cli;

import org.jspecify.annotations.NullMarked;
