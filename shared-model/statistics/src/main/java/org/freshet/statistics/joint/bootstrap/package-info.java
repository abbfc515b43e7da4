/** A joint model's uncertainty from refitting it to resampled or simulated records. */
@NullMarked
package org.freshet.statistics.joint.bootstrap;

import org.jspecify.annotations.NullMarked;
