/** Model files, and the joint models that are fitted to a gauge's floods. */
@NullMarked
package org.freshet.messages.model;

import org.jspecify.annotations.NullMarked;
