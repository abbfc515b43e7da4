/** The marginal-fit service: floods in, ranked distributions and a shortlist out. */
@NullMarked
package org.freshet.marginalfit;

import org.jspecify.annotations.NullMarked;
