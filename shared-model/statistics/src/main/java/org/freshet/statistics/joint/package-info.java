/** Margins joined by a copula: the model, and draws that express how uncertain it is. */
@NullMarked
package org.freshet.statistics.joint;

import org.jspecify.annotations.NullMarked;
