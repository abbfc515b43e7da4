/** Families that are given by a formula for C alone. */
@NullMarked
package org.freshet.statistics.copula.internals.algebraic;

import org.jspecify.annotations.NullMarked;
