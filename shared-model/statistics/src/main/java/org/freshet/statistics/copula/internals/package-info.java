/**
 * The mathematics behind the copula families. Nothing here or below is part of the library's
 * interface: types are public only so that the catalogue of families can reach them.
 */
@NullMarked
package org.freshet.statistics.copula.internals;

import org.jspecify.annotations.NullMarked;
