package org.freshet.formats.internal.cell;

import java.util.List;

/** The words by which columns are known, in the languages of the services whose exports we read. */
public enum Vocabulary {
  FLOW(
      "discharge discharges flow flows streamflow riverflow inflow outflow runoff q qobs qsim qmean qine"
          + " qin qme sqin sqme abfluss durchfluss debit caudal vazao portata afvoer debiet vattenforing"
          + " vannforing virtaama przepływ prutok 流量"),
  LEVEL(
      "level levels stage height ht gh depth elevation waterlevel wasserstand pegelstand niveau hauteur"
          + " nivel cota livello waterstand stg wl 水位"),
  /** Names of a level only where nothing else is said. */
  WEAK_LEVEL("h w pegel"),
  /** What qualifies a value and is none. */
  FLAG(
      "flag flags quality qual qualifier qualifiers qcode qc code cd sym symbol symbole status approval"
          + " grade remark remarks comment comments note notes type completeness prufstatus qualitat"
          + " qualite uncertainty error"),
  /** What is measured at gauges and is not flow. */
  WEATHER(
      "temperature temp tmin tmax tmean precipitation precip prcp rain rainfall pet evaporation swe"
          + " velocity conductance conductivity turbidity sediment ph oxygen niederschlag temperatur"
          + " wassertemperatur"),
  /** Whole names of columns that place or number a row. */
  BOOKKEEPING(
      "x y z lat lon long latitude longitude altitude area index idx row no nr n count unnamed doy wy"
          + " year month day week hour minute water of julian id event rank number objectid"),
  TIME(
      "date datetime time timestamp datum zeit zeitpunkt fecha data dt yyyy dates jour tijd 日付 日期"),
  /** Names that say only that a column holds the values. */
  VALUE("value values val va wert messwert valeur valor result reading observed mean mittelwert"),
  MEAN("mean avg average mittel mittelwert moyen"),
  EXTREME("min max minimum maximum"),
  /** What tells two versions of one gauge's flow apart. */
  VERSION(
      "obs observed sim simulated model modelled modeled raw corrected adjusted original calculated"
          + " estimated measured natural naturalised naturalized daily filled final provisional old new"
          + " base spec specific vol total peak forecast instantaneous a b 1 2 3");

  /** With a space before and after each. */
  private final String words;

  Vocabulary(String words) {
    this.words = " " + words + " ";
  }

  public boolean has(String word) {
    return words.contains(" " + word + " ");
  }

  /** Whether any word of the name is one of these. */
  public boolean occursIn(String name) {
    return CellText.words(name).stream().anyMatch(this::has);
  }

  /** Whether the name has words, and all are among these. */
  public boolean covers(String name) {
    List<String> all = CellText.words(name);
    return !all.isEmpty() && all.stream().allMatch(this::has);
  }
}
