/** The {@code follow} command. */
@NullMarked
package org.freshet.cli.follow;

import org.jspecify.annotations.NullMarked;
