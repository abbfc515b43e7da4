/** Families made from a generator. */
@NullMarked
package org.freshet.statistics.copula.internals.archimedean;

import org.jspecify.annotations.NullMarked;
