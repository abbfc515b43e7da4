/** Self-contained HTML reports. The offline commands write them too, without Kafka or Quarkus. */
@NullMarked
package org.freshet.gateway.report;

import org.jspecify.annotations.NullMarked;
