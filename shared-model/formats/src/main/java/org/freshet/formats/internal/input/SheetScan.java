package org.freshet.formats.internal.input;

import java.io.OutputStream;
import org.freshet.statistics.BadInputException;

/**
 * Looks through a sheet's XML for what would make the workbook library fill the memory: a row
 * without end, or a cell far beyond the last column that a sheet can have.
 */
final class SheetScan extends OutputStream {
  private static final int ROW_BYTES = 8 * Limits.ROW_LENGTH;
  private static final int ROW_TAG = ('r' << 16) | ('o' << 8) | 'w';
  private static final int REFERENCE = ('r' << 16) | ('=' << 8) | '"';
  private static final int COLUMN_LETTERS = 3;

  private int lastThree;
  private int sinceRow;
  private int letters = -1;

  @Override
  public void write(int next) {
    letters = letters >= 0 && next >= 'A' && next <= 'Z' ? letters + 1 : -1;
    lastThree = ((lastThree << 8) | (next == '\'' ? '"' : next & 0xff)) & 0xffffff;
    letters = lastThree == REFERENCE ? 0 : letters;
    sinceRow = lastThree == ROW_TAG ? 0 : sinceRow + 1;
    if (sinceRow > ROW_BYTES || letters > COLUMN_LETTERS) {
      throw new BadInputException("a sheet has a row that is too long; save the table as CSV");
    }
  }
}
