/** The topology that stores each gauge's readings and keeps its floods and status current. */
@NullMarked
package org.freshet.ingest.stream;

import org.jspecify.annotations.NullMarked;
