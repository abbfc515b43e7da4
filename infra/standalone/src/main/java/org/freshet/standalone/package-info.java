/** Every service and a real Kafka broker in one JVM. */
@NullMarked
package org.freshet.standalone;

import org.jspecify.annotations.NullMarked;
