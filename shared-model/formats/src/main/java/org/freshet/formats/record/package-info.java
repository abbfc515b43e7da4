/** What the readers are told about a file, and what they make of it. */
@NullMarked
package org.freshet.formats.record;

import org.jspecify.annotations.NullMarked;
