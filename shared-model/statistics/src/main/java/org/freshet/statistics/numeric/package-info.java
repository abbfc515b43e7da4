/** Numerical routines that several estimators share. */
@NullMarked
package org.freshet.statistics.numeric;

import org.jspecify.annotations.NullMarked;
