package org.freshet.messages.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.freshet.messages.Topic;
import org.freshet.messages.reading.Reading;
import org.freshet.messages.reading.ReadingBatch;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.statistics.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportReaderTest {
  private static final Instant TIME = Instant.parse("2026-03-01T06:00:00Z");
  private static final Reading READING = new Reading(ReadingTime.parse("2026-03-01"), 0.1 + 0.2);

  private final Path file;

  ExportReaderTest(@TempDir Path folder) {
    file = folder.resolve("export");
  }

  private static ExportEntry readings(String key, String gauge) {
    return ExportEntry.of(Topic.READINGS, key, TIME, ReadingBatch.of(gauge, List.of(READING)));
  }

  private static byte[] export(ExportEntry... entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ExportWriter writer = new ExportWriter(bytes, TIME);
    List.of(entries).forEach(writer::add);
    writer.finish();
    return bytes.toByteArray();
  }

  private static byte[] edited(byte[] export, UnaryOperator<String> edit) throws IOException {
    byte[] text = new GZIPInputStream(new ByteArrayInputStream(export)).readAllBytes();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(edit.apply(new String(text, UTF_8)).getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private void assertRefused(byte[] content, String reason) throws IOException {
    Files.write(file, content);
    assertThatThrownBy(() -> ExportReader.verify(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void anExportGivesBackEveryBitOfItsReadings() throws IOException {
    Files.write(file, export(readings("a", "a"), readings("a", "a"), readings("b", "b")));
    List<Reading> read = new ArrayList<>();
    ExportReader.read(file, entry -> read.addAll(entry.as(ReadingBatch.class).readings()));

    assertThat(read).containsExactly(READING, READING, READING);
    assertThat(ExportReader.verify(file))
        .isEqualTo(new ExportReader.Contents(TIME, new ExportCounts(2, 0, 3, 0, 0, 0)));
  }

  @Test
  void aCutAtAnyByteAndAFlipOfAnyByteAfterGzipsHeaderAreFound() throws IOException {
    byte[] whole = export(readings("a", "a"));
    for (int i = 0; i < whole.length; i++) {
      assertRefused(Arrays.copyOf(whole, i), "export");
      if (i >= 10) {
        byte[] flipped = whole.clone();
        flipped[i] = (byte) ~flipped[i];
        assertRefused(flipped, "");
      }
    }
  }

  @Test
  void aChangeThatWasCompressedAgainIsFound() throws IOException {
    byte[] whole = export(readings("a", "a"));

    assertRefused(edited(whole, text -> text.replace("0.3", "3.0")), "checksum");
    assertRefused(edited(whole, text -> text.substring(0, text.indexOf("{\"sha256"))), "cut short");
    assertRefused(edited(whole, text -> text + text), "more follows");
    assertRefused(
        edited(whole, text -> text.replace("\"schema\":1", "\"schema\":2")), "reads up to 1");
    assertRefused(
        edited(whole, text -> text.replace("\"topic\":\"readings", "\"topic\":\"assessments")),
        "holds nothing of");
    assertRefused(
        edited(whole, text -> text.replace("0.3", "0".repeat(5 << 20))), "longer than any");
  }

  @Test
  void aMessageUnderAnotherGaugesKeyIsRefusedWithItsLine() throws IOException {
    assertRefused(export(readings("a", "a"), readings("a", "b")), "line 3");
  }
}
