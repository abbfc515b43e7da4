/** The options that say how a joint model is chosen and fitted. */
@NullMarked
package org.freshet.cli.model;

import org.jspecify.annotations.NullMarked;
