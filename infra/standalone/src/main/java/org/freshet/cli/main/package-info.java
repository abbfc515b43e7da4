/** The entry point, which knows every command. */
@NullMarked
package org.freshet.cli.main;

import org.jspecify.annotations.NullMarked;
