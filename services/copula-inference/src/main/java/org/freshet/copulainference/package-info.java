/** The copula-inference service: ranked distributions in, joint models with their draws out. */
@NullMarked
package org.freshet.copulainference;

import org.jspecify.annotations.NullMarked;
