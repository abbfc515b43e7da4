/**
 * Gauge files, forecasts and flood tables in; CSV and PI-XML out. What lies under {@code internal}
 * is no part of the API.
 */
@NullMarked
package org.freshet.formats;

import org.jspecify.annotations.NullMarked;
