/** What a user may choose for a gauge, in groups by the work that each governs. */
@NullMarked
package org.freshet.messages.settings;

import org.jspecify.annotations.NullMarked;
