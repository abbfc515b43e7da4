/** Which message each topic carries. */
@NullMarked
package org.freshet.messages.catalogue;

import org.jspecify.annotations.NullMarked;
