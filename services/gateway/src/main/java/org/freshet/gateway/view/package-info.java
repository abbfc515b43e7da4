/** The gateway's local copy of every result topic. */
@NullMarked
package org.freshet.gateway.view;

import org.jspecify.annotations.NullMarked;
