/** Internal: a file's bytes, decompressed, decoded and bounded, and its rows. */
@NullMarked
package org.freshet.formats.internal.input;

import org.jspecify.annotations.NullMarked;
