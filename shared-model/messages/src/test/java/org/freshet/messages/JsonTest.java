package org.freshet.messages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.freshet.statistics.BadInputException;
import org.freshet.statistics.Interval;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
  record Sample(
      int count,
      List<Double> full,
      @Nullable List<@Nullable Double> gappy,
      @Nullable Interval at) {}

  private static Sample read(String json) {
    return Json.read(json.getBytes(UTF_8), Sample.class);
  }

  @Test
  void unknownFieldsAreIgnoredAndNullableOnesMayBeAbsent() {
    assertThat(read("{\"count\":1,\"full\":[2],\"gappy\":[null,3],\"later\":{}}"))
        .isEqualTo(new Sample(1, List.of(2.0), Arrays.asList(null, 3.0), null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"full":[]}                             | count: a value is required
          {"count":null,"full":[]}                | count: a value is required
          {"count":1,"full":[1,null]}             | full[1]: a value is required
          {"count":1,"full":["x"]}                | full[0]: found 'x', expected a number
          {"count":1.5,"full":[]}                 | count: found '1.5', expected a whole number
          {"count":1,"full":[],"at":{"lower":1}}  | at.estimate: a value is required
          {"count":1,"full":3}                    | full: expected a list
          {"schema":2,"count":1,"full":[]}        | schema: found 2, but this Freshet reads up to 1
          {"count":1,                             | not valid JSON at line 1
          {"count":1,"full":[]} {}                | more follows the end
          null                                    | found null
          """)
  void aRefusalNamesTheFieldAndTheCause(String json, String message) {
    assertThatThrownBy(() -> read(json))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void infinityIsNeverWritten() {
    assertThatThrownBy(() -> Json.write(new Interval(1, 0, Double.POSITIVE_INFINITY)))
        .hasMessageContaining("/upper is Infinity");
  }

  @Property(seed = "1", tries = 500)
  void everyFiniteDoubleComesBackBitForBit(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits);
    Sample sample = new Sample(0, List.of(Double.isFinite(value) ? value : 0), null, null);
    assertThat(Json.read(Json.write(sample), Sample.class)).isEqualTo(sample);
  }

  @Property(seed = "1", tries = 200)
  void garbageIsRefusedAsBadInput(@ForAll byte[] garbage) {
    assertThatThrownBy(() -> Json.read(garbage, Sample.class))
        .isInstanceOf(BadInputException.class);
  }
}
