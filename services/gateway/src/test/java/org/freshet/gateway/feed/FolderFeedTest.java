package org.freshet.gateway.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.freshet.formats.PiXmlOutput;
import org.freshet.messages.reading.Forecast;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.settings.GaugeSettings;
import org.freshet.messages.settings.StationSettings;
import org.freshet.statistics.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FolderFeedTest {
  private static final Duration INTERVAL = Duration.ofSeconds(5);

  @TempDir Path top;

  private final Recorder recorder = new Recorder();
  private int written;

  private Follower follower(String target) throws IOException {
    Files.createDirectories(top.resolve("root/in"));
    return new Follower(
        "folder:" + target,
        new FolderFeed(Optional.of(top.resolve("root")), target, "mill", GaugeSettings.DEFAULTS),
        INTERVAL,
        recorder);
  }

  private void write(String name, String content) throws IOException {
    Files.setLastModifiedTime(
        Files.writeString(top.resolve("root/in").resolve(name), content),
        FileTime.fromMillis(1000L * ++written));
  }

  private List<String> pollTwice(Follower follower) throws InterruptedException {
    assertThat(recorder.poll(follower, INTERVAL)).isEmpty();
    return recorder.poll(follower, INTERVAL);
  }

  private static String pi(String location, int hour, boolean forecast) {
    StringWriter xml = new StringWriter();
    Instant time = Instant.parse("2026-03-01T00:00:00Z").plus(Duration.ofHours(hour));
    List<ReadingTime> times = List.of(new ReadingTime.Moment(time));
    try (PiXmlOutput output = new PiXmlOutput(xml)) {
      if (forecast) {
        output.member(
            location, "Q", new PiXmlOutput.Member("E", 0, time), times, new double[] {hour});
      } else {
        output.series(location, "Q", times, new double[] {hour});
      }
    }
    return xml.toString();
  }

  @Test
  void aFileIsReadOnceItHasStoppedChangingAndAgainWhenItChanges()
      throws IOException, InterruptedException {
    Follower follower = follower("in?unit=l/s");
    write("b.csv", "date,flow\n2026-03-01,1");
    write("c.csv.part", "date,flow\n2026-03-05,9000\n");
    assertThat(recorder.poll(follower, INTERVAL)).isEmpty();
    write("b.csv", "date,flow\n2026-03-01,1000\n");
    write("a.csv", "date,flow\n2026-03-01,2000\n");
    assertThat(pollTwice(follower)).containsExactly("2026-03-01=1.0", "2026-03-01=2.0");
    assertThat(pollTwice(follower)).isEmpty();
    write("b.csv", "date,flow\n2026-03-02,3000\n");
    assertThat(pollTwice(follower)).containsExactly("2026-03-02=3.0");
  }

  @Test
  void aBadFileIsNamedUntilItGoesAndStopsNoOther() throws IOException, InterruptedException {
    Follower follower = follower("in");
    write("bad.csv", "date,flow\n2026-03-01,1\n2026-03-02,1x\n");
    write("good.xml", pi("mill", 1, false));
    assertThat(pollTwice(follower)).containsExactly("2026-03-01T01:00:00Z=1.0");
    assertThat(follower.state().warnings())
        .singleElement()
        .asString()
        .startsWith("refused bad.csv: line 3");
    Files.delete(top.resolve("root/in/bad.csv"));
    recorder.poll(follower, INTERVAL);
    assertThat(follower.state().warnings()).isEmpty();
  }

  @Test
  void aFileIsNotLostWhileKafkaIsDown() throws IOException, InterruptedException {
    Follower follower = follower("in");
    write("a.xml", pi("mill", 1, false));
    recorder.kafkaDown = true;
    assertThat(pollTwice(follower)).isEmpty();
    recorder.kafkaDown = false;
    assertThat(recorder.poll(follower, INTERVAL)).hasSize(1);
  }

  @Test
  void anotherGaugesFileIsTakenOnlyWhenTheSourceNamesIt() throws IOException, InterruptedException {
    Follower follower = follower("in");
    write("a.xml", pi("WEIR", 1, false));
    assertThat(pollTwice(follower)).isEmpty();
    assertThat(follower.state().warnings()).singleElement().asString().endsWith("?gauge=WEIR/Q");
    assertThat(pollTwice(follower("in?gauge=WEIR"))).hasSize(1);
  }

  @Test
  void ofABacklogOfForecastsOnlyTheNewestIsSent() throws IOException, InterruptedException {
    Follower follower = follower("in?gauge=WEIR");
    write("new.xml", pi("WEIR", 12, true));
    write("old.xml", pi("WEIR", 6, true));
    assertThat(pollTwice(follower)).isEmpty();
    assertThat(recorder.forecasts)
        .extracting(Forecast::gauge, Forecast::members)
        .containsExactly(tuple("mill", List.of(List.of(12.0))));
  }

  @Test
  void noLinkLeadsOutOfTheRoot() throws IOException, InterruptedException {
    Follower linkedFolder = follower("out");
    Path outside =
        Files.writeString(
            Files.createDirectory(top.resolve("outside")).resolve("a.xml"), pi("mill", 1, false));
    Files.createSymbolicLink(top.resolve("root/out"), outside.getParent());
    Files.createSymbolicLink(top.resolve("root/in/a.xml"), outside);
    assertThat(pollTwice(linkedFolder)).isEmpty();
    assertThat(linkedFolder.state().reason())
        .isEqualTo("the folder 'out' leads out of the feeds' root");
    assertThat(pollTwice(follower("in"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "folder:../x",
        "folder:a/../../x",
        "folder:/x",
        "folder:",
        "usgs:123",
        "usgs:01434000&x=1",
        "england:../x",
        "http://127.0.0.1/x"
      })
  void aSourceCannotNameAPathOrAddress(String source) {
    assertThatThrownBy(() -> new StationSettings(null, source))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("source: ");
  }
}
