package org.freshet.messages.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import org.freshet.messages.Json;
import org.freshet.statistics.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingBatchTest {
  private static ReadingBatch read(String json) {
    return Json.read(json.getBytes(UTF_8), ReadingBatch.class);
  }

  @Test
  void oneReadingNeedsNoListAndItsTimeBecomesUtc() {
    assertThat(read("{\"gauge\":\"a\",\"time\":\"2026-03-01T06:15:00-05:00\",\"discharge\":412}"))
        .isEqualTo(
            ReadingBatch.of(
                "a", List.of(new Reading(ReadingTime.parse("2026-03-01T11:15:00Z"), 412.0))));
  }

  @Test
  void aBatchInCubicFeetIsConverted() {
    ReadingBatch batch =
        read(
            """
            {"gauge":"a","unit":"cfs","readings":[{"time":"1955-08-19","discharge":1000}]}""");
    assertThat(batch.readings().get(0).discharge())
        .isCloseTo(1000 * Math.pow(0.3048, 3), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"time":"2026-03-01","discharge":1}                            | gauge's id is required
          {"gauge":"a","time":"2026-03-01","flow":1}                     | found none
          {"gauge":"a","time":"2026-03-01T06:15:00","discharge":1}       | with its offset
          {"gauge":"a","time":"0226-03-01","discharge":1}                | outside the years
          {"gauge":"a","time":"2026-03-01","discharge":1e30}             | no river carries
          {"gauge":"a","unit":"m","readings":[]}                         | unknown unit 'm'
          {"gauge":"a","readings":[{"time":"2026-02-30","discharge":1}]} | readings[0]: '2026-02-30'
          """)
  void aBadMessageIsRefusedWithItsCause(String json, String cause) {
    assertThatThrownBy(() -> read(json))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aLongUploadIsSplitIntoMessagesOfWhichOnlyTheLastIsFinal() {
    Reading longest =
        new Reading(ReadingTime.parse("2026-03-01T11:15:00.123456789Z"), -1 / 3e5, true);
    List<ReadingBatch> batches = ReadingBatch.split("a", Collections.nCopies(12_000, longest));
    assertThat(batches).extracting(ReadingBatch::continues).containsExactly(true, true, false);
    assertThat(batches).flatExtracting(ReadingBatch::readings).hasSize(12_000);
    assertThat(Json.write(batches.get(0))).hasSizeLessThan(1_000_000);
    assertThat(Json.read(Json.write(batches.get(0)), ReadingBatch.class)).isEqualTo(batches.get(0));
  }
}
