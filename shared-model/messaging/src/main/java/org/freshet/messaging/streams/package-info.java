/** The life cycle of Kafka Streams applications, and what their processors share. */
@NullMarked
package org.freshet.messaging.streams;

import org.jspecify.annotations.NullMarked;
