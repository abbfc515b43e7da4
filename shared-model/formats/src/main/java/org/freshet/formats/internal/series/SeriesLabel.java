package org.freshet.formats.internal.series;

import org.freshet.formats.internal.cell.Quantity;

/**
 * What a file says about one of its series. Text that it leaves out is empty.
 *
 * @param gauge the gauge's id
 * @param column the column, parameter or method, by which {@code --column} chooses
 * @param unit as the file spells it
 * @param extreme whether the values are minima or maxima, to which any others are preferred
 */
public record SeriesLabel(
    String gauge, String column, Quantity quantity, String unit, boolean extreme) {
  public SeriesLabel(String gauge, String column, Quantity quantity, String unit) {
    this(gauge, column, quantity, unit, false);
  }

  /** The label of a USGS series, from its parameter and statistic codes. */
  public static SeriesLabel usgs(String gauge, String column, String parameter, String statistic) {
    return new SeriesLabel(
        gauge,
        column,
        Quantity.ofUsgsCode(parameter),
        Quantity.usgsUnit(parameter),
        statistic.equals("00001") || statistic.equals("00002"));
  }

  /** This label with the unit that the file states, if it does. */
  public SeriesLabel withUnit(String stated) {
    return stated.isEmpty() ? this : new SeriesLabel(gauge, column, quantity, stated, extreme);
  }
}
