/**
 * Assessments, and the answers that {@link org.freshet.messages.risk.RiskModel} draws from one: how
 * rare an event is, which events to design for, and their hydrographs.
 */
@NullMarked
package org.freshet.messages.risk;

import org.jspecify.annotations.NullMarked;
