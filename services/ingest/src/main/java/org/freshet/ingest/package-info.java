/** Readings to floods, as plain functions. */
@NullMarked
package org.freshet.ingest;

import org.jspecify.annotations.NullMarked;
