/** Readings to floods: plain functions, which the topology and the command line share. */
@NullMarked
package org.freshet.ingest;

import org.jspecify.annotations.NullMarked;
