/** Internal: what one cell's text means, be it a number, a time, a unit or a column's name. */
@NullMarked
package org.freshet.formats.internal.cell;

import org.jspecify.annotations.NullMarked;
