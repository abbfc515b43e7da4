/** The ranking of copula families for a pair of variables. */
@NullMarked
package org.freshet.messages.copula;

import org.jspecify.annotations.NullMarked;
