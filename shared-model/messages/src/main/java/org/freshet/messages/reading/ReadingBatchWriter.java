package org.freshet.messages.reading;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.IOException;

/** Writes a batch in m³/s, leaving out the flags that are not set. */
final class ReadingBatchWriter extends JsonSerializer<ReadingBatch> {
  @Override
  public void serialize(ReadingBatch batch, JsonGenerator json, SerializerProvider provider)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("gauge", batch.gauge());
    flag(json, "continues", batch.continues());
    flag(json, "erase", batch.erase());
    json.writeArrayFieldStart("readings");
    for (Reading reading : batch.readings()) {
      json.writeStartObject();
      json.writeStringField("time", reading.time().text());
      provider.defaultSerializeField("discharge", reading.discharge(), json);
      flag(json, "annualPeak", reading.annualPeak());
      if (!reading.codes().isEmpty()) {
        provider.defaultSerializeField("codes", reading.codes(), json);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void flag(JsonGenerator json, String name, boolean set) throws IOException {
    if (set) {
      json.writeBooleanField(name, true);
    }
  }
}
