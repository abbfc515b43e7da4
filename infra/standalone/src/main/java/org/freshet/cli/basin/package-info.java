/**
 * The commands for several gauges at once: {@code vine}, {@code synchrony} and {@code simulate}.
 */
@NullMarked
package org.freshet.cli.basin;

import org.jspecify.annotations.NullMarked;
