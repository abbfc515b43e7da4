/** The commands that look after a running Freshet's data. */
@NullMarked
package org.freshet.cli.operations;

import org.jspecify.annotations.NullMarked;
