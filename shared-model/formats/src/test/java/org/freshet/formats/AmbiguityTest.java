package org.freshet.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import org.freshet.formats.record.GaugeRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a file leaves open is refused with the option that settles it, or warned of. */
class AmbiguityTest {
  @Test
  void dayAndMonthAreToldApartByTheLastRow() {
    String rows = "01/02/2020,1\n".repeat(5000);
    assertThat(Samples.shown(Samples.read("date,flow\n" + rows + "13/02/2020,2\n")))
        .isEqualTo("2020-02-01=1 2020-02-13=2");
    assertThat(Samples.shown(Samples.read("date,flow\n" + rows + "01/13/2020,2\n")))
        .isEqualTo("2020-01-02=1 2020-01-13=2");
  }

  @ParameterizedTest
  @CsvSource({
    "dd/MM/yyyy,2020-02-01",
    "%m/%d/%Y,2020-01-02",
    "DD/MM/YYYY HH:mm,2020-02-01",
    "mdy,2020-01-02"
  })
  void anUndecidedDateNeedsItsFormat(String format, String date) {
    String table = "date,flow\n01/02/2020,1\n";
    assertThat(Samples.refusal(table)).contains("line 2", "'01/02/2020'", "--date-format");
    assertThat(Samples.shown(Samples.read(table, "date-format=" + format))).isEqualTo(date + "=1");
  }

  @Test
  void aYearOfTwoDigitsIsWarnedOf() {
    GaugeRecord record = Samples.read("date,flow\n12/31/99,1\n1/1/00,2\n");
    assertThat(Samples.shown(record)).isEqualTo("1999-12-31=1 2000-01-01=2");
    assertThat(record.warnings()).anyMatch(warning -> warning.contains("two digits"));
    assertThat(Samples.refusal("date,flow\n20-01-13,1\n")).contains("--date-format");
  }

  @Test
  void aMarkThatMayGroupThousandsNeedsTheOption() {
    String table = "date;flow\n2020-01-01;987\n2020-01-02;1.234\n";
    assertThat(Samples.refusal(table)).contains("line 3", "'1.234'", "--decimal");
    assertThat(Samples.flows(Samples.read(table, "decimal=comma"))).containsExactly(987.0, 1234.0);
    assertThat(Samples.flows(Samples.read(table + "2020-01-03;5,5\n")))
        .containsExactly(987.0, 1234.0, 5.5);
    assertThat(Samples.flows(Samples.read(table + "2020-01-03;5.5\n")))
        .containsExactly(987.0, 1.234, 5.5);
  }

  @Test
  void twoFlowColumnsNeedAChoice() {
    String table = Samples.daily("date,flow_obs,flow_sim", "1,2");
    assertThat(Samples.refusal(table)).contains("--column", "'flow_obs', 'flow_sim'");
    assertThat(Samples.flows(Samples.read(table, "column=FLOW_SIM"))).containsExactly(2.0);
    assertThat(Samples.flows(Samples.read(table, "column=2"))).containsExactly(1.0);
    assertThat(Samples.refusal(table, "column=q")).contains("no column 'q'", "'flow_obs'");
  }

  @Test
  void ofTwoValuesForATimeTheLaterWinsWithAWarning() {
    String table = "date,flow (m3/s)\n2020-01-01,1\n2020-01-02,5\n2020-01-01,2\n2020-01-01,\n";
    GaugeRecord record = Samples.read(table);
    assertThat(Samples.flows(record)).containsExactly(2.0, 5.0);
    assertThat(record.warnings())
        .singleElement()
        .asString()
        .contains("2020-01-01 has 1 and 2", "--duplicates");
    assertThat(Samples.flows(Samples.read(table, "duplicates=first"))).containsExactly(1.0, 5.0);
  }

  @Test
  void anUnknownGaugeColumnIsNotMergedAway() {
    String table =
        Samples.daily("date,tributary,flow", Collections.nCopies(20, "north,1").toArray())
            + Samples.daily("", Collections.nCopies(20, "south,2").toArray());
    assertThat(Samples.refusal(table)).contains("--gauge-column");
    assertThat(Samples.readAll(table, "gauge-column=tributary"))
        .extracting(GaugeRecord::id)
        .containsExactly("north", "south");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "date,flow~2020-01-01,1~2020-02-30,2~2020-03-01,3 | line 3: '2020-02-30' is not a valid date",
        "date,flow~2020-13-45,1~2020-03-01,3~2020-03-02,3 | line 2: '2020-13-45' is not a valid date",
        "date,flow~2020-03-01,3~2020-03-02,3~2020-03-0x,1 | line 4: '2020-03-0x' is not a valid date",
        "date,flow~2020-01-01,1~,2~2020-03-01,3 | line 3: the row has no date",
        "date,flow~2020-01-01,1~2020-01-02,about 2 | line 3: 'about 2' in column 2 is not a number",
        "date,flow~2020-01-01,1~2020-01-02,12,5 | line 3: there are more cells than names",
        "date,flow~2020-01-01,1.5~2020-01-02,1,234.5 | line 3: there are more cells than names",
        "date;flow~2020-01-01;1,5~2020-01-02;1.5 | line 3: '1.5' in column 2 does not fit the decimal comma",
        "date,flow,note~2020-01-01,1,\"a~2020-01-02,2,b~2020-01-03,3,c\" | line 2: a quote is opened here",
        "date,flow~2020-01-01,1~2020-01-02,\"2 | line 3: a quote is opened and never closed",
        "date,flow~13/01/2020,1~01/14/2020,2~15/01/2020,3 | line 3: '01/14/2020' is not a valid date",
        "date,flow~xx,7~2020-01-01,1~2020-01-02,2 | line 2: 'xx' is not a valid date",
        "date flow level~2020-01-01 5 1.2~2020-01-02   1.3 | line 3: a value is missing",
        "1 1 2020 5.5~2 1 2020 6.5 | --date-format dmy",
        "#CNAMEW;*;CUNITcm;*;~20200101000000 55 | water level",
        "date,flow (gallons per minute)~2020-01-01,1 | is not one of",
        "date,flow~2020-01-01,1e9 | no river carries",
        "date,flow~2020-01-01,Ice~2020-01-02,NA | every value is missing",
        "date,rain (mm)~2020-01-01,1 | no column holds discharge",
        "date,flow (mm/day)~2020-01-01,1 | the unit 'mm/day' is not one of",
        "date,flow (m3/h)~2020-01-01,1 | the unit 'm3/h' is not one of",
        "date,flow (1000 m3/s)~2020-01-01,1 | is not one of",
        "date,flow (l/s/km2)~2020-01-01,1 | is not one of",
        "date,stage (ft)~2020-01-01,1 | water level ('stage (ft)'), not discharge",
        "Wasserstand [cm]~Datum;Wert~01.01.2020;120 | water level",
        "year,peak~1990,5~1991,6 | no column holds dates",
        "date,flow | no rows of data",
        "~ | the file is empty"
      })
  void aFaultIsRefusedWithItsLineAndCause(String table, String message) {
    assertThat(Samples.refusal(table.replace('~', '\n')))
        .startsWith("sample.txt: ")
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource({
    "units=cfs,unknown option",
    "unit=gallons,unknown unit",
    "zone=Mars,unknown time zone",
    "date-format=x,date format",
    "missing=ice,takes numbers",
    "gauge=a|b,may not hold"
  })
  void aBadOptionIsRefused(String option, String message) {
    assertThat(Samples.refusal(() -> Samples.options(option))).contains(message);
  }
}
