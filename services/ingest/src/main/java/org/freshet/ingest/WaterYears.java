package org.freshet.ingest;

import java.time.LocalDate;
import org.freshet.hydrology.StepGrid;
import org.freshet.messages.reading.ReadingTime;
import org.freshet.messages.settings.FloodSettings;

/** Water years on a grid of steps. Each is named by the calendar year in which it ends. */
public record WaterYears(StepGrid grid, int firstMonth) {

  public static WaterYears of(FloodSettings settings) {
    return new WaterYears(StepGrid.of(settings), settings.yearStart());
  }

  int containing(LocalDate date) {
    return date.getYear() + (firstMonth > 1 && date.getMonthValue() >= firstMonth ? 1 : 0);
  }

  int containing(long step) {
    // A step that a year starts within belongs to the new year, so its last second decides.
    return containing(LocalDate.ofEpochDay(grid.days().stepAt(grid.start(step + 1) - 1)));
  }

  long firstStep(int year) {
    LocalDate first = LocalDate.of(firstMonth > 1 ? year - 1 : year, firstMonth, 1);
    return grid.stepAt(new ReadingTime.Day(first));
  }

  long lastStep(int year) {
    return firstStep(year + 1) - 1;
  }

  /** The last year that is closed once this step has a reading. */
  public int lastClosed(long newestStep) {
    return containing(newestStep + 1) - 1;
  }
}
