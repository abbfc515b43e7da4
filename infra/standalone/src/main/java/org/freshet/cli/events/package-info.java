/** The events command, and the options that say what a flood is. */
@NullMarked
package org.freshet.cli.events;

import org.jspecify.annotations.NullMarked;
