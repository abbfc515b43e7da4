/** Joint models to assessments. */
@NullMarked
package org.freshet.riskmetrics.design;

import org.jspecify.annotations.NullMarked;
