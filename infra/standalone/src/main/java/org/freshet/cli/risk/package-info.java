/** The {@code risk} command, and assessments as text. */
@NullMarked
package org.freshet.cli.risk;

import org.jspecify.annotations.NullMarked;
