package org.freshet.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TokensTest {
  private static final String OLD = "old-reader-0123456789";
  private static final String NEW = "new-reader-0123456789";
  private static final String WRITER = "a+writer/0123456789==";
  private static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");

  @TempDir Path folder;

  private static Tokens of(Map<String, String> environment) {
    return Tokens.from(
        new SmallRyeConfigBuilder().withSources(new EnvConfigSource(environment, 300)).build());
  }

  private String file(String content) throws IOException {
    return Files.writeString(folder.resolve("tokens"), content).toString();
  }

  @Test
  void listsAndFilesAddUpAndTheHigherRoleWins() throws IOException {
    Tokens tokens =
        of(
            Map.of(
                "FRESHET_AUTH_READ_TOKENS",
                OLD + ", " + NEW + "," + WRITER,
                "FRESHET_AUTH_WRITE_TOKENS_FILE",
                file("# the night shift\r\n\r\n" + WRITER + " \r\n")));

    assertThat(tokens.roleOf(OLD)).isEqualTo(Role.READER);
    assertThat(tokens.roleOf(NEW)).isEqualTo(Role.READER);
    assertThat(tokens.roleOf(WRITER)).isEqualTo(Role.WRITER);
    for (String other : new String[] {"", OLD + "0", OLD.substring(1), "# the night shift"}) {
      assertThat(tokens.roleOf(other)).isEqualTo(Role.STRANGER);
    }
  }

  @Test
  void anEmptyVariableGivesNoToken() {
    assertThat(of(Map.of("FRESHET_AUTH_READ_TOKENS", "")).isEmpty()).isTrue();
  }

  @Test
  void aWeakTokenIsRefusedByItsPlaceAndNotRepeated() throws IOException {
    assertThatThrownBy(() -> of(Map.of("FRESHET_AUTH_WRITE_TOKENS", WRITER + ",hunter2")))
        .hasMessageContaining("entry 2 of freshet.auth.write-tokens")
        .hasMessageNotContaining("hunter2");
    String spaced = file(OLD + "\ncorrect horse battery staple\n");
    assertThatThrownBy(() -> of(Map.of("FRESHET_AUTH_READ_TOKENS_FILE", spaced)))
        .hasMessageContaining("line 2 of the file in freshet.auth.read-tokens-file")
        .hasMessageNotContaining("horse");
  }

  @Test
  void aFileThatIsMissingOrEmptyDoesNotSwitchAuthenticationOff() throws IOException {
    assertThatThrownBy(() -> of(Map.of("FRESHET_AUTH_READ_TOKENS_FILE", OLD)))
        .hasMessageContaining("cannot be read")
        .hasMessageNotContaining(OLD)
        .hasNoCause();
    String empty = file("# none yet\n");
    assertThatThrownBy(() -> of(Map.of("FRESHET_AUTH_READ_TOKENS_FILE", empty)))
        .hasMessageContaining("holds no token");
  }

  @Test
  void aPassHoldsUntilItExpiresOrItsTokenIsWithdrawn() {
    Tokens tokens =
        of(Map.of("FRESHET_AUTH_READ_TOKENS", OLD, "FRESHET_AUTH_WRITE_TOKENS", WRITER));
    Instant before = NOON.minusSeconds(1);
    String pass = tokens.pass(OLD, NOON);

    assertThat(pass).doesNotContain(OLD);
    assertThat(tokens.roleOf(pass)).isEqualTo(Role.STRANGER);
    assertThat(tokens.roleOfPass(pass, before)).isEqualTo(Role.READER);
    assertThat(tokens.roleOfPass(tokens.pass(WRITER, NOON), before)).isEqualTo(Role.WRITER);
    assertThat(tokens.roleOfPass(pass, NOON)).isEqualTo(Role.STRANGER);
    assertThat(tokens.roleOfPass("9" + pass, before)).isEqualTo(Role.STRANGER);
    assertThat(tokens.roleOfPass("nonsense", before)).isEqualTo(Role.STRANGER);
    assertThat(of(Map.of("FRESHET_AUTH_READ_TOKENS", NEW + "," + OLD)).roleOfPass(pass, before))
        .isEqualTo(Role.READER);
    assertThat(of(Map.of("FRESHET_AUTH_READ_TOKENS", NEW)).roleOfPass(pass, before))
        .isEqualTo(Role.STRANGER);
  }
}
