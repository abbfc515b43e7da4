/** What every service needs to sit on Kafka: topics, stages, Streams and dead letters. */
@NullMarked
package org.freshet.messaging;

import org.jspecify.annotations.NullMarked;
