/** The copulas of elliptical distributions. */
@NullMarked
package org.freshet.statistics.copula.internals.elliptical;

import org.jspecify.annotations.NullMarked;
