/** The distributions fitted to each variable of a flood series. */
@NullMarked
package org.freshet.messages.margin;

import org.jspecify.annotations.NullMarked;
