package org.goalpost.io.table;

import static org.goalpost.io.table.CsvReadingTest.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.goalpost.core.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XlsxReadingTest {
  @TempDir Path folder;
  private final Map<String, String> parts = Workbooks.prices();
  private final List<Diagnostic> warnings = new ArrayList<>();

  @Test
  void readsStringsNumbersFormulasAndDates() throws IOException {
    DataTable table = read("prices");
    assertEquals(List.of("product", "price", "since"), table.columns());
    assertEquals(List.of("Café", "table"), List.of(table.text(0, 0), table.text(1, 0)));
    assertEquals(List.of(1.234, 6.0), List.of(table.number(0, 1), table.number(1, 1)));
    assertEquals(LocalDate.of(2024, 2, 1), table.date(0, 2));
    assertEquals("2024-03-15", table.text(1, 2));
    assertTrue(table.location(1, 1).toString().endsWith("t.xlsx:6:3"));
    assertEquals(List.of(), warnings);
  }

  @Test
  void passesOverACoverSheetAndSaysSo() throws IOException {
    assertEquals(2, read("").rowCount());
    assertEquals("several sheets hold data, and 'Prices' is read", warnings.get(0).cause());
    assertRefused("Did you mean 'Prices'?", () -> read("Prises"));
  }

  @Test
  void knowsTheDatesOfOldMacs() throws IOException {
    edit("xl/workbook.xml", "date1904=\"0\"", "date1904=\"1\"");
    assertEquals(LocalDate.of(2028, 2, 2), read("Prices").date(0, 2));
  }

  @Test
  void aFormulaWithNoValueOrAnErrorIsNotTakenForANumber() {
    edit(Workbooks.SHEET, "<v>6</v>", "");
    edit(Workbooks.SHEET, "s=\"3\"><v>1.234", "t=\"e\"><v>#REF!");
    assertRefused("holds the formula's value", () -> read("Prices").number(1, 1));
    assertRefused(
        ":4:3: '#REF!' in column 'price' of sheet 'Prices'", () -> read("Prices").number(0, 1));
  }

  @Test
  void aSmallFileCannotUnpackWithoutEnd() {
    parts.put(Workbooks.SHEET, Workbooks.sheet(" ".repeat(30 << 20)));
    assertRefused("unpacks to more than", () -> read("Prices"));
  }

  @Test
  void farCellsCannotFillMemory() {
    parts.put(
        Workbooks.SHEET, Workbooks.sheet("<row><c r=\"XFD1\"><v>1</v></c></row>".repeat(1300)));
    assertRefused("20 million cells", () -> read("Prices"));
  }

  @Test
  void entitiesAndDeepNestingAreRefused() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "text of another file");
    String cell = Workbooks.sheet("<row><c t=\"inlineStr\"><is><t>&e;</t></is></c></row>");
    for (String sheet :
        List.of(
            "<!DOCTYPE worksheet [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>" + cell,
            "<!DOCTYPE worksheet [<!ENTITY e \"text\">]>" + cell,
            Workbooks.sheet(
                "<row><c>" + "<a>".repeat(50_000) + "</a>".repeat(50_000) + "</c></row>"))) {
      parts.put(Workbooks.SHEET, sheet);
      assertRefused("damaged", () -> read("Prices"));
    }
  }

  @Test
  void anotherKindOfZipIsNamed() {
    parts.remove("xl/workbook.xml");
    assertRefused("not an XLSX workbook", () -> read(""));
  }

  private void edit(String part, String from, String to) {
    assertTrue(parts.get(part).contains(from));
    parts.put(part, parts.get(part).replace(from, to));
  }

  private DataTable read(String sheet) throws IOException {
    Path file = Files.write(folder.resolve("t.xlsx"), Workbooks.zip(parts));
    return TableReader.read(file, TableOptions.DEFAULT.withSheet(sheet), warnings::add);
  }
}
