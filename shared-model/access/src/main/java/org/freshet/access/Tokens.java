package org.freshet.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.configuration.ConfigurationException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.eclipse.microprofile.config.Config;

/** The bearer tokens for reading and for writing. No message of this class repeats one. */
public final class Tokens {
  /** The alphabet of RFC 6750, and too long to guess. */
  private static final Pattern TOKEN = Pattern.compile("[A-Za-z0-9._~+/=-]{16,1024}");

  private static final Pattern PASS = Pattern.compile("(\\d{1,12})\\.(\\p{XDigit}{64})");
  private static final String HMAC = "HmacSHA256";

  /** A token, of which only the digest is kept. */
  private static final class Known {
    private final byte[] digest;
    private final Role role;

    Known(String token, Role role) {
      this.digest = digest(token);
      this.role = role;
    }
  }

  private final List<Known> known;

  private Tokens(List<Known> known) {
    this.known = List.copyOf(known);
  }

  /**
   * The tokens that the properties under {@code freshet.auth} give or point to.
   *
   * @throws ConfigurationException if one is weak, or if a file cannot be read or holds none
   */
  public static Tokens from(Config config) {
    List<Known> known = new ArrayList<>(read(config, "freshet.auth.read-tokens", Role.READER));
    known.addAll(read(config, "freshet.auth.write-tokens", Role.WRITER));
    return new Tokens(known);
  }

  public boolean isEmpty() {
    return known.isEmpty();
  }

  public Role roleOf(String token) {
    return match(digest(token), each -> each.digest);
  }

  /**
   * What a browser keeps in place of a token. It does not reveal the token, holds on every replica
   * that has the token, and is void once the token is withdrawn.
   */
  public String pass(String token, Instant expiry) {
    long second = expiry.getEpochSecond();
    return second + "." + HexFormat.of().formatHex(sign(digest(token), second));
  }

  /** The role of the token for which a {@link #pass} was made, unless it has expired. */
  public Role roleOfPass(String pass, Instant now) {
    Matcher parts = PASS.matcher(pass);
    long expiry = parts.matches() ? Long.parseLong(parts.group(1)) : Long.MIN_VALUE;
    return expiry > now.getEpochSecond()
        ? match(HexFormat.of().parseHex(parts.group(2)), each -> sign(each.digest, expiry))
        : Role.STRANGER;
  }

  /** Takes the same time however much of what is shown is right. */
  private Role match(byte[] shown, Function<Known, byte[]> expected) {
    Role role = Role.STRANGER;
    for (Known each : known) {
      if (MessageDigest.isEqual(shown, expected.apply(each)) && each.role.includes(role)) {
        role = each.role;
      }
    }
    return role;
  }

  private static List<Known> read(Config config, String property, Role role) {
    List<Known> found = new ArrayList<>();
    List<String> listed = config.getOptionalValues(property, String.class).orElse(List.of());
    for (int i = 0; i < listed.size(); i++) {
      found.add(checked(listed.get(i).strip(), role, "entry " + (i + 1) + " of " + property));
    }
    String fileProperty = property + "-file";
    config
        .getOptionalValue(fileProperty, String.class)
        .ifPresent(file -> found.addAll(readFile(Path.of(file), fileProperty, role)));
    return found;
  }

  /** The path is not repeated: it may be a token that was put in the wrong property. */
  private static List<Known> readFile(Path file, String property, Role role) {
    List<String> lines;
    try {
      lines = Files.readAllLines(file);
    } catch (IOException e) {
      throw new ConfigurationException(
          "the file in %s cannot be read (%s)".formatted(property, e.getClass().getSimpleName()));
    }
    List<Known> found = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (!line.isEmpty() && !line.startsWith("#")) {
        found.add(checked(line, role, "line " + (i + 1) + " of the file in " + property));
      }
    }
    if (found.isEmpty()) {
      throw new ConfigurationException("the file in " + property + " holds no token");
    }
    return found;
  }

  private static Known checked(String token, Role role, String place) {
    if (!TOKEN.matcher(token).matches()) {
      throw new ConfigurationException(
          place
              + " is not a token: it needs 16 to 1024 letters, digits or ._~+/=-;"
              + " make one with `openssl rand -hex 32`");
    }
    return new Known(token, role);
  }

  private static byte[] digest(String token) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(token.getBytes(UTF_8));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  private static byte[] sign(byte[] key, long expiry) {
    try {
      Mac mac = Mac.getInstance(HMAC);
      mac.init(new SecretKeySpec(key, HMAC));
      return mac.doFinal(("freshet pass until " + expiry).getBytes(UTF_8));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JDK has " + HMAC, e);
    }
  }
}
