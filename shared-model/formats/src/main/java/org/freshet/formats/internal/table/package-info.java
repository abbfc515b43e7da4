/** Internal: the one reader of tables, whoever exported them. */
@NullMarked
package org.freshet.formats.internal.table;

import org.jspecify.annotations.NullMarked;
