package org.freshet.messages.risk;

/**
 * The load on a structure.
 *
 * @param description what the response measures
 */
public record StructureResponse(String description, OpenInterval response) {}
