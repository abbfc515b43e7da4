/** Who may use a service's HTTP port. Every service has this guard. */
@NullMarked
package org.freshet.access;

import org.jspecify.annotations.NullMarked;
