/** What every service needs to sit on Kafka: the cluster, its topics and writing to them. */
@NullMarked
package org.freshet.messaging;

import org.jspecify.annotations.NullMarked;
