package org.freshet.formats;

import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.freshet.formats.internal.agency.JsonFormats;
import org.freshet.formats.internal.input.Input;
import org.freshet.formats.internal.series.FileContent;
import org.freshet.formats.internal.series.Records;
import org.freshet.messages.reading.Reading;
import org.freshet.statistics.BadInputException;

/**
 * A page of JSON from the USGS Water Data API or England's Hydrology API, about one gauge. Unlike a
 * file it may well be empty.
 *
 * @param readings in m³/s, with a withdrawal for each time that the service lists without a value
 * @param items how many values and gaps the page had, repeats included
 * @param next where the reply continues, exactly as the service gave it
 */
public record ServiceReply(List<Reading> readings, int items, Optional<String> next) {
  /** Reads a reply, or refuses it with a {@link BadInputException} that begins with this name. */
  public static ServiceReply read(InputStream body, String name) {
    return Input.read(
        body,
        name,
        input -> {
          if (input.syntax() != Input.Syntax.JSON) {
            throw new BadInputException("it is not JSON");
          }
          FileContent page = new FileContent(input.stem());
          JsonFormats.read(input, page);
          return new ServiceReply(
              Records.changes(page),
              page.values(),
              Optional.of(page.nextPage()).filter(link -> !link.isEmpty()));
        });
  }
}
