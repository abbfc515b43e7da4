/** What keeps the gateway within its heap and its cores, however much is asked of it at once. */
@NullMarked
package org.freshet.gateway.limit;

import org.jspecify.annotations.NullMarked;
