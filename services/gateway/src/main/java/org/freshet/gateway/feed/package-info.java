/** Live feeds: pollers that bring a gauge its history, and then what is new or revised. */
@NullMarked
package org.freshet.gateway.feed;

import org.jspecify.annotations.NullMarked;
