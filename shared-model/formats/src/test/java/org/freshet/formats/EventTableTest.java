package org.freshet.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.freshet.statistics.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EventTableTest {
  @TempDir Path folder;

  private EventTable read(String text) throws IOException {
    return EventTable.read(Files.writeString(folder.resolve("floods.csv"), text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "peak,volume\n1200.5,30\n800,20\n950,25\n",
        "year,peak,volume\n1990,1200.5,30\n1992,800,20\n1993,950,25\n",
        "Water Year;peak;volume\n1990;1.200,5;30\n1991;800;20\n1992;950;25\nTotal;2950,5;75\n",
        "Floods\nStation,1234\n\ndate,peak,volume,kind\n,m3/s,hm3,\n1990-03-01,1200.5,30,rain\n1991-04-01,800,20,snow\n1992-05-01,950,25,rain\n",
        ",peak,volume\n0,1200.5,30\n1,800,20\n2,950,25\n",
        "\"peak\" \"volume\"\n\"1\" 1200.5 30\n\"2\" 800 20\n\"3\" 950 25\n",
        "peak\tvolume\tyear\n1200.5\t30\t1990\n800\t20\t1991\n950\t25\t1992\n\nSource: synthetic\n"
      })
  void theVariablesAreTheColumnsThatMeasure(String text) throws IOException {
    EventTable table = read(text);
    assertThat(table.numericColumns()).containsExactly("peak", "volume");
    assertThat(table.column("peak")).containsExactly(1200.5, 800, 950);
    assertThat(table.column("Volume")).containsExactly(30, 20, 25);
  }

  @Test
  void aRowWithAGapIsCountedAndOnlyWhereItsColumnIsUsed() throws IOException {
    EventTable table = read("a,b,c\n1.5,lost,3\n4,5,6\n7,8,-999\n,,\n9,10,11\n");
    assertThat(table.column("a")).containsExactly(4, 9);
    assertThat(table.warnings())
        .containsExactly("left out 2 of 4 rows for a missing value: line 2, 4");
    EventTable two = table.select(List.of("c", "a"));
    assertThat(two.numericColumns()).containsExactly("c", "a");
    assertThat(two.column("a")).containsExactly(1.5, 4, 9);
  }

  @Test
  void totalsWithoutALabelAreNoEvent() throws IOException {
    EventTable table = read("year,a,b\n1990,1,5\n1991,2,6\n1992,3,7\n1994,4,8\n,10,26\n");
    assertThat(table.column("a")).containsExactly(1, 2, 3, 4);
    assertThat(table.warnings()).singleElement().asString().contains("line 6", "totals");
  }

  @Test
  void aTableMayHaveOneColumn() throws IOException {
    assertThat(read("peak\n12.5\n8\nNA\n3\n").column("peak")).containsExactly(12.5, 8, 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,2~3,4~5,7 | no header",
        "a,b~1,2~3,4o~5,6 | line 3: '4o' in column 2 is not a number",
        "a,b~1o,2~3,4~5,6 | line 2: '1o' in column 1 is not a number",
        "a,b~1,2~3,4,5~5,6 | line 3: there are more numbers than the header has names",
        "a,b~1,2~see below~5,6 | line 3: 'see below' is not a row of data",
        "a,a~1,2~3,4 | same name",
        "x,y~1,2~3,4 | unknown numeric column 'a'; choose from x, y"
      })
  void aFaultIsRefused(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('~', '\n')).column("a"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void csvTextCannotBeAFormulaAndNumbersStayNumbers() {
    StringBuilder text = new StringBuilder();
    new CsvOutput(text).row("=1+1", " @x", "a,b", -2.0, 0.1 + 0.2, Double.NaN, 7);
    assertThat(text).hasToString("'=1+1,' @x,\"a,b\",-2,0.30000000000000004,,7\n");
  }
}
