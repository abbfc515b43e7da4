package org.freshet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.freshet.statistics.Progress;
import org.junit.jupiter.api.Test;

class OutputTest {
  @Test
  void numbersAreAlignedRightAndWordsLeft() {
    TextTable table = new TextTable("family", "aic");
    table.add("gev", "1012.5");
    table.add("lognormal", "-9.1");
    assertThat(table.toString().lines())
        .containsExactly("  family        aic", "  gev        1012.5", "  lognormal    -9.1");
  }

  @Test
  void aNameCannotSteerTheTerminal() {
    assertThat(Output.printable("a\u001b[2Jb\nc")).isEqualTo("a?[2Jb\nc");
  }

  @Test
  void progressIsShownOnceASecondAndNotForQuickWork() {
    StringWriter text = new StringWriter();
    AtomicLong clock = new AtomicLong();
    Progress progress = new ProgressLines(new PrintWriter(text, true), clock::get);
    for (int done = 1; done <= 6; done++) {
      clock.addAndGet(400_000_000);
      progress.report("sampling", done, 6);
    }
    assertThat(text.toString().lines()).containsExactly("sampling: 3 of 6", "sampling: 6 of 6");
  }
}
