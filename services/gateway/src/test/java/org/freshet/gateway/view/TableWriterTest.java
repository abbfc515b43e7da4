package org.freshet.gateway.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.freshet.messages.DeadLetter;
import org.freshet.messages.Json;
import org.freshet.messages.Problem;
import org.freshet.messages.Topic;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TableWriterTest {
  private static final String KEY = "a|fit";
  private static final byte[] GARBAGE = "{oops".getBytes(UTF_8);

  private record Copy(byte[] value, Header header) {}

  private final KeyValueStore<String, byte[]> store =
      Stores.keyValueStoreBuilder(
              Stores.inMemoryKeyValueStore(Topic.PROBLEMS.id()),
              Serdes.String(),
              Serdes.ByteArray())
          .withLoggingDisabled()
          .build();
  private final Table<Problem> table =
      new Table<>(Topic.PROBLEMS, Problem.class, key -> Optional.ofNullable(store.get(key)));
  private final Mender mender = new Mender();
  private final List<DeadLetter> letters = new ArrayList<>();
  private final TableWriter writer = new TableWriter(table, mender, letters::add, () -> {});
  private long time;

  @BeforeEach
  void open() {
    MockProcessorContext<Void, Void> context = new MockProcessorContext<>();
    context.setRecordMetadata("problems", 0, 0);
    store.init(context.getStateStoreContext(), store);
    context.addStateStore(store);
    writer.init(context);
  }

  private static byte[] result(int schema, String reason) {
    return Json.write(new Problem(schema, "a", "f", "fit", reason));
  }

  private void append(byte[] value, Header... headers) {
    writer.process(new Record<>(KEY, value, ++time, new RecordHeaders(headers)));
  }

  private void append(Copy copy) {
    append(copy.value(), copy.header());
  }

  private List<Copy> mend() {
    List<Copy> copies = new ArrayList<>();
    mender.mend((key, header) -> copies.add(new Copy(store.get(key), header)));
    return copies;
  }

  private Optional<String> served() {
    return table.get(KEY).map(Problem::reason);
  }

  @Test
  void garbageIsSetAsideAndTheLastGoodMessageIsWrittenOverItOnce() {
    append(result(1, "good"));
    append(GARBAGE);
    assertThat(served()).contains("good");
    assertThat(letters).hasSize(1);

    List<Copy> copies = mend();
    assertThat(copies).extracting(Copy::value).containsExactly(result(1, "good"));
    append(copies.get(0));
    assertThat(mend()).isEmpty();
  }

  @Test
  void garbageThatANewResultHasCoveredOrThatCoversNothingNeedsNoCopy() {
    append(GARBAGE);
    assertThat(mend()).isEmpty();
    append(result(1, "good"));
    append(GARBAGE);
    append(result(1, "newer"));
    assertThat(mend()).isEmpty();
  }

  @Test
  void aCopyThatANewerResultHasOvertakenIsCoveredInItsTurn() {
    append(result(1, "old"));
    append(GARBAGE);
    Copy late = mend().get(0);
    append(result(1, "new"));
    append(late);
    assertThat(served()).contains("new");

    Copy second = mend().get(0);
    assertThat(second.value()).isEqualTo(result(1, "new"));
    append(second);
    assertThat(mend()).isEmpty();
  }

  @Test
  void aLateCopyDoesNotBringBackWhatWasDeleted() {
    append(result(1, "old"));
    append(GARBAGE);
    Copy late = mend().get(0);
    append((byte[]) null);
    append(late);
    assertThat(served()).isEmpty();
    assertThat(mend()).singleElement().extracting(Copy::value).isNull();
  }

  @Test
  void aLaterVersionsMessageIsSetAsideButNotWrittenOver() {
    append(result(1, "good"));
    append(GARBAGE);
    append(result(2, "later"));
    assertThat(served()).contains("good");
    assertThat(letters).hasSize(2);
    assertThat(mend()).isEmpty();
  }

  @Test
  void anotherGaugesResultIsNotServedUnderThisKey() {
    append(Json.write(new Problem(1, "b", "f", "fit", "misfiled")));
    assertThat(served()).isEmpty();
    assertThat(letters).hasSize(1);
  }

  @Test
  void aStoredMessageThatCannotBeReadOrSummarisedCountsAsAbsent() {
    store.put(KEY, GARBAGE);
    assertThat(served()).isEmpty();
    append(result(1, ""));
    assertThat(table.digest(problem -> problem.reason().charAt(0)).get(KEY)).isEmpty();
  }
}
