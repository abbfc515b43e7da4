/** Vine copulas: their density, simulation, selection and the probabilities drawn from them. */
@NullMarked
package org.freshet.statistics.vine;

import org.jspecify.annotations.NullMarked;
