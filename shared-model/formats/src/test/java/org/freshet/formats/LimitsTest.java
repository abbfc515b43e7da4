package org.freshet.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.freshet.formats.record.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  @Test
  void aFileOverTheLimitIsRefusedUnread(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("sparse.csv");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength((1L << 30) + 1);
    }
    assertThat(Samples.refusal(() -> GaugeFiles.read(file, ReadOptions.DEFAULTS)))
        .contains("limit of 1,024 MiB");
  }

  @ParameterizedTest
  @ValueSource(strings = {"date,flow\n2020-01-01,", "<TimeSeries a='", "[{\"time\":\""})
  void aPieceWithoutEndIsRefused(String start) {
    assertThat(Samples.refusal(start + "x".repeat(3 << 20))).contains("million characters");
  }

  @Test
  void theLimitHoldsAfterDecompression() throws IOException {
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(member)) {
      gzip.write("2020-01-01,1.25\n".repeat(1 << 16).getBytes(StandardCharsets.UTF_8));
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (int mebibyte = 0; mebibyte <= 1024; mebibyte++) {
      member.writeTo(file);
    }
    assertThat(Samples.refusal(() -> Samples.read(file.toByteArray())))
        .contains("limit of 1,024 MiB");
  }

  @Test
  void aGaugeInEveryRowIsRefused() {
    String table =
        IntStream.range(0, 5001)
            .mapToObj(i -> "g" + i + ",2020-01-01,1\n")
            .collect(Collectors.joining("", "gauge,date,flow\n", ""));
    assertThat(Samples.refusal(table)).contains("limit of 5,000 series");
  }

  @Test
  void aLongStreamIsReadToItsEnd() {
    String remark = "," + "x".repeat(2000);
    Object[] rows = IntStream.range(0, 2500).mapToObj(i -> i + remark).toArray();
    assertThat(Samples.read(Samples.daily("date,flow,remark", rows)).greatest().discharge())
        .isEqualTo(2499);
  }

  @Test
  void whatIsNoGaugeFileIsNamed(@TempDir Path folder) {
    assertThat(Samples.refusal(() -> GaugeFiles.read(folder, ReadOptions.DEFAULTS)))
        .contains("a folder");
    assertThat(Samples.refusal(() -> GaugeFiles.read(folder.resolve("none"), ReadOptions.DEFAULTS)))
        .contains("no such file");
    assertThat(Samples.refusal("%PDF-1.7 ...")).contains("not text");
    assertThat(Samples.refusal("{\"error\": 1}")).contains("this JSON is none of");
    assertThat(Samples.refusal("<html><p>Gone</p></html>")).contains("no time series");
  }
}
