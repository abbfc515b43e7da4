package org.freshet.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import org.freshet.messages.DeadLetter;
import org.freshet.messages.Problem;
import org.freshet.messages.Topic;
import org.freshet.messages.catalogue.MessageTypes;
import org.freshet.messages.flood.DailyFlows;
import org.freshet.messages.reading.ReadingBatch;
import org.freshet.statistics.BadInputException;
import org.junit.jupiter.api.Test;

class MessageValuesTest {
  @Test
  void whatKafkaWouldRefuseIsRefusedInPlainWords() {
    assertThatThrownBy(() -> MessageValues.write("x".repeat(1_100_000)))
        .isInstanceOf(BadInputException.class)
        .hasMessage("the message has 1,100,002 bytes, over the 1 MB that one Kafka message holds");
  }

  @Test
  void aValidMessageThatOnlyCompressionGotPastTheBrokerIsNotParsed() {
    byte[] padded = ("{\"gauge\":\"a\",\"readings\":[]}" + " ".repeat(5 << 20)).getBytes(UTF_8);
    assertThatThrownBy(() -> MessageValues.read(padded, ReadingBatch.class))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("over the 4 MB");
  }

  @Test
  void theDeadLetterOfAValueOfAnySizeFitsInAMessage() {
    String escaped = "\0".repeat(1 << 20);
    for (int size = 0; size < 2_000_000; size += 50_000) {
      DeadLetter letter = DeadLetter.of("ingest", "t", 0, 0, escaped, new byte[size], escaped);
      assertThat(MessageValues.write(letter).length).isLessThan(1 << 20);
    }
  }

  @Test
  void anUnknownSchemaIsRefusedOnEveryTopicWhereverItsNumberStands() {
    byte[] later = "{\"gauge\":\"a\",\"readings\":[],\"schema\":2}".getBytes(UTF_8);
    for (Topic topic : Topic.values()) {
      assertThatThrownBy(() -> MessageValues.read(later, MessageTypes.of(topic)))
          .hasMessageContaining("schema: found 2");
    }
    assertThat(MessageValues.isOfLaterSchema(later)).isTrue();
    for (String garbage : List.of("{\"schema\":0}", "{\"schema\":2", "[]", "")) {
      assertThat(MessageValues.isOfLaterSchema(garbage.getBytes(UTF_8))).isFalse();
    }
  }

  @Test
  void aResultCountsOnlyUnderItsOwnKey() {
    DailyFlows year = new DailyFlows(1, "a", LocalDate.of(2001, 3, 1), List.of());
    assertThat(MessageValues.keyOf("a|2001", year)).isEqualTo("a|2001");
    assertThatThrownBy(() -> MessageValues.keyOf("a|2002", year)).hasMessageContaining("a|2001");
    assertThatThrownBy(() -> MessageValues.keyOf("b|fit", new Problem(1, "a", "f", "fit", "")))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void aDeletionUnderAKeyTooLongToPassOnIsRefused() {
    assertThatThrownBy(() -> MessageValues.keyOf("k".repeat(2 << 20), null))
        .isInstanceOf(BadInputException.class);
  }
}
