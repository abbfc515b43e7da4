package org.freshet.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
  static byte[] workbook(String... dataSheets) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", null)) {
      book.newWorksheet("Notes").value(0, 0, "Synthetic values");
      for (String name : dataSheets) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.value(1, 1, "Day");
        sheet.value(1, 2, "Clock");
        sheet.value(1, 3, "Flow (l/s)");
        for (int row = 2; row < 5; row++) {
          sheet.value(row, 1, LocalDate.of(2020, 1, 2));
          sheet.style(row, 1).format("dd/mm/yyyy").set();
          sheet.value(row, 2, (row - 2) / 3.0);
          sheet.style(row, 2).format("h:mm").set();
          sheet.style(row, 3).format("#,##0 \"days\"").set();
        }
        sheet.value(2, 3, 1234);
        sheet.value(3, 3, "Ice");
        sheet.value(4, 3, 1.234);
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void theSheetWithATableIsReadByItsCellsTypes() throws IOException {
    assertThat(Samples.shown(Samples.read(workbook("Data"))))
        .isEqualTo("2020-01-02T00:00:00Z=1.234 2020-01-02T16:00:00Z=0.001234");
  }

  @Test
  void twoSheetsWithTablesNeedAChoice() throws IOException {
    byte[] book = workbook("North", "South");
    assertThat(Samples.refusal(() -> Samples.read(book))).contains("--sheet", "North, South");
    assertThat(Samples.read(book, "sheet=south").decisions().format()).contains("'South'");
  }

  @ParameterizedTest
  @CsvSource({
    "xl/sharedStrings.xml,65,limit of 64 MiB",
    "xl/worksheets/sheet1.xml,9,row that is too long"
  })
  void aWorkbookThatExpandsPastTheLimitIsRefused(String part, int mebibytes, String message)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
      zip.putNextEntry(new ZipEntry(part));
      for (int mebibyte = 0; mebibyte < mebibytes; mebibyte++) {
        zip.write(new byte[1 << 20]);
      }
    }
    assertThat(Samples.refusal(() -> Samples.read(bytes.toByteArray()))).contains(message);
  }
}
