/** What the commands share. */
@NullMarked
package org.freshet.cli;

import org.jspecify.annotations.NullMarked;
