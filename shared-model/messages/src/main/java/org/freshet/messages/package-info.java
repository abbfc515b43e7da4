/** The topics, their JSON codec and the messages that every service shares. */
@NullMarked
package org.freshet.messages;

import org.jspecify.annotations.NullMarked;
