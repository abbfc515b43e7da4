package org.freshet.formats.internal.agency;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.freshet.formats.internal.cell.CellText;
import org.freshet.formats.internal.input.Input;
import org.freshet.formats.internal.input.Limits;
import org.freshet.formats.internal.series.FileContent;
import org.freshet.statistics.BadInputException;

/**
 * Tells the JSON formats apart by the fields of the outermost object, in whatever order they come.
 */
public final class JsonFormats {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(64)
                  .maxStringLength(Limits.ROW_LENGTH)
                  .build())
          .build();

  private final JsonCursor json;
  private final FileContent file;
  private final Fields outer = new Fields();

  private JsonFormats(JsonCursor json, FileContent file) {
    this.json = json;
    this.file = file;
  }

  public static void read(Input input, FileContent file) throws IOException {
    try (JsonParser parser = JSON.createParser(input.text())) {
      try {
        parser.nextToken();
        new JsonFormats(new JsonCursor(parser), file).read();
        if (parser.nextToken() != null) {
          throw new BadInputException("more follows the end of the JSON document");
        }
      } catch (BadInputException e) {
        throw new BadInputException(place(parser) + e.getMessage(), e);
      } catch (StreamConstraintsException e) {
        throw new BadInputException(
            place(parser)
                + "the JSON is nested too deep, or a value is over a million characters long",
            e);
      } catch (JsonProcessingException e) {
        String reason = e.getOriginalMessage().replaceFirst("(?s)(: | \\().*", "");
        throw new BadInputException(
            place(parser) + "the JSON is damaged or cut short: " + CellText.clean(reason), e);
      }
    }
    if (file.format().isEmpty()) {
      throw new BadInputException(
          "this JSON is none of USGS WaterServices, USGS Water Data, England's Hydrology API,"
              + " Delft-FEWS PI and a list of time and discharge");
    }
  }

  private static String place(JsonParser parser) {
    JsonLocation at = parser.currentLocation();
    return "line " + at.getLineNr() + ", column " + at.getColumnNr() + ": ";
  }

  private void read() throws IOException {
    json.elements(new PlainReadings(json, file)::reading);
    PlainReadings plain = new PlainReadings(json, file);
    PiSeries.Zone zone = new PiSeries.Zone();
    List<PiSeries> pi = new ArrayList<>();
    json.fields(
        name -> {
          switch (name) {
            case "features" -> UsgsWaterData.features(json, file);
            case "links" -> UsgsWaterData.links(json, file);
            case "value" -> UsgsWaterServices.read(json, file);
            case "items" -> EnglandHydrology.items(json, file);
            case "meta" -> outer.put("limit", json.scalars().get("limit"));
            case "timeSeries" -> {
              file.format("Delft-FEWS PI-JSON");
              json.elements(() -> pi.add(piSeries()));
            }
            case "timeZone", "daylightSavingObservingTimeZone" -> zone.set(json.text());
            case "readings" -> json.elements(plain::reading);
            case "gauge", "unit" -> outer.put(name, json.text());
            default -> {}
          }
        });
    pi.forEach(series -> series.finish(zone));
    plain.describe(outer.get("gauge"), outer.get("unit"));
    if (file.values() > 0 && outer.get("limit").equals(String.valueOf(file.values()))) {
      file.findings()
          .warn("the reply is as long as its limit allows, so the record may go on beyond it");
    }
  }

  private PiSeries piSeries() throws IOException {
    PiSeries series = new PiSeries(file.newSeries());
    json.fields(
        name -> {
          if (name.equals("header")) {
            series.header(json.scalars());
          } else if (name.equals("events")) {
            json.elements(
                () -> {
                  Fields event = json.scalars();
                  series.event(
                      event.get("date"), event.get("time"), event.get("value"), event.get("flag"));
                });
          }
        });
    return series;
  }
}
