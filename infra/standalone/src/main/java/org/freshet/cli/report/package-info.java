/** The --report option. */
@NullMarked
package org.freshet.cli.report;

import org.jspecify.annotations.NullMarked;
