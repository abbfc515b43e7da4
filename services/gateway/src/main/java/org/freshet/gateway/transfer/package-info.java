/** Export and import. */
@NullMarked
package org.freshet.gateway.transfer;

import org.jspecify.annotations.NullMarked;
