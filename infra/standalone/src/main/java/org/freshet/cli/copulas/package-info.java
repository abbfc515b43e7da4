/** The {@code copulas} command. */
@NullMarked
package org.freshet.cli.copulas;

import org.jspecify.annotations.NullMarked;
