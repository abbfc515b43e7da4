package org.freshet.formats.internal.input;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Supplier;
import org.freshet.statistics.BadInputException;

/** Stops a parser from gathering one row, text or attribute without bound. */
public final class GuardedReader extends FilterReader {
  private final Supplier<BadInputException> refusal;
  private final boolean tabsAsSpaces;
  private int sinceProgress;

  public GuardedReader(Reader text, boolean tabsAsSpaces, Supplier<BadInputException> refusal) {
    super(text);
    this.tabsAsSpaces = tabsAsSpaces;
    this.refusal = refusal;
  }

  /** Tells the guard that the parser has handed over a piece. */
  public void progress() {
    sinceProgress = 0;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int read = in.read(buffer, offset, length);
    sinceProgress += Math.max(read, 0);
    if (sinceProgress > Limits.ROW_LENGTH) {
      throw refusal.get();
    }
    for (int i = offset; tabsAsSpaces && i < offset + read; i++) {
      buffer[i] = buffer[i] == '\t' ? ' ' : buffer[i];
    }
    return read;
  }
}
