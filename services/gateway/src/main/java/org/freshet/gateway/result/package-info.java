/** The routes that serve what the services have made of a gauge. */
@NullMarked
package org.freshet.gateway.result;

import org.jspecify.annotations.NullMarked;
