/** Readings to floods: the plain extraction, and the topology that keeps it current. */
@NullMarked
package org.freshet.ingest;

import org.jspecify.annotations.NullMarked;
