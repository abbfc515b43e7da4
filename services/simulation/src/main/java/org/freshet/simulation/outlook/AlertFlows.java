package org.freshet.simulation.outlook;

import org.freshet.messages.settings.LevelMarks;

/**
 * The flows at which a gauge's alert levels start.
 *
 * @param daily whether they are daily means, as an outlook's flows are
 */
public record AlertFlows(LevelMarks marks, boolean daily) {}
