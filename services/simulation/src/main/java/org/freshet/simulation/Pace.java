package org.freshet.simulation;

import java.time.Duration;
import java.util.concurrent.Executor;

/**
 * When and where basins are updated. Outlooks have an executor of their own, so that a year's
 * synchrony never holds one up.
 *
 * @param rest how long a basin's inputs must have been still
 */
record Pace(Duration rest, Executor outlooks, Executor synchrony) {}
