package org.freshet.messages.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class UsualTimesTest {
  private static <T> Optional<T> read(Function<String, T> reader, String text) {
    try {
      return Optional.of(reader.apply(text));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /** Each field runs a little past its range, and one text in four has a wrong character. */
  private static String nearlyATime(Random random) {
    Object[] fields = {
      random.nextInt(10_000), random.nextInt(14), random.nextInt(33),
      random.nextInt(26), random.nextInt(62), random.nextInt(62)
    };
    char[] text =
        String.format(Locale.ROOT, "%04d-%02d-%02dT%02d:%02d:%02dZ", fields).toCharArray();
    if (random.nextInt(4) == 0) {
      text[random.nextInt(text.length)] = "+-/: tz٣".charAt(random.nextInt(8));
    }
    return new String(text);
  }

  @Test
  void readsAndRefusesExactlyWhatTheJdkDoes() {
    Random random = new Random(1);
    int valid = 0;
    for (int i = 0; i < 5_000; i++) {
      String time = nearlyATime(random);
      String date = time.substring(0, 10);
      assertThat(read(UsualTimes::date, date)).as(date).isEqualTo(read(LocalDate::parse, date));
      assertThat(read(UsualTimes::instant, time))
          .as(time)
          .isEqualTo(read(OffsetDateTime::parse, time).map(OffsetDateTime::toInstant));
      valid += read(OffsetDateTime::parse, time).isPresent() ? 1 : 0;
    }
    assertThat(valid).isBetween(2_000, 4_000);
  }
}
