/** The file in which a Freshet's data are saved. */
@NullMarked
package org.freshet.messages.export;

import org.jspecify.annotations.NullMarked;
