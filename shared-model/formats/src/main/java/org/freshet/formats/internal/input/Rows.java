package org.freshet.formats.internal.input;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One pass over a table. */
public interface Rows extends Closeable {
  /** The next row that is not blank, or null at the end. */
  @Nullable Row next() throws IOException;
}
