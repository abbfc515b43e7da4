/** Internal: one reader for each format that an agency has specified. */
@NullMarked
package org.freshet.formats.internal.agency;

import org.jspecify.annotations.NullMarked;
