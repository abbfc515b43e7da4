package org.freshet.gateway.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a reviewer needs to repeat a run.
 *
 * @param command as it would be typed in a POSIX shell
 * @param inputs the files that were read; none for a gauge of a running Freshet
 */
public record Provenance(String version, String java, String command, List<Input> inputs) {
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w@%+=:,./-]+");

  /** A file, and the SHA-256 by which to know it again. */
  public record Input(String name, long bytes, String sha256) {}

  /** The provenance of a run of this build. A pipe cannot be read again, and is left out. */
  public static Provenance of(List<String> words, List<Path> files) {
    return new Provenance(
        Resources.version(),
        Runtime.version() + " on " + System.getProperty("os.arch"),
        words.stream().map(Provenance::quoted).collect(Collectors.joining(" ")),
        files.stream().filter(Files::isRegularFile).map(Provenance::input).toList());
  }

  private static String quoted(String word) {
    return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private static Input input(Path file) {
    MessageDigest digest = ReportPage.sha256();
    try (InputStream content = new DigestInputStream(Files.newInputStream(file), digest)) {
      long bytes = content.transferTo(OutputStream.nullOutputStream());
      return new Input(file.toString(), bytes, HexFormat.of().formatHex(digest.digest()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
