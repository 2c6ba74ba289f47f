package org.goalpost.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.goalpost.core.Table;
import org.goalpost.io.AtomicFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableWritingTest {
  private static final List<String> AWKWARD =
      List.of(
          "=1+1",
          "+x",
          "-x",
          "@x",
          "'=x",
          "a,\"b\"",
          "a;=b",
          "one\ntwo",
          "<b>&amp;",
          "_x0041_",
          "a\u001Bb",
          "日本 ✅");

  @TempDir Path folder;

  @Test
  void csvKeepsFormulasAsTextAndNumbersAsNumbers() throws IOException {
    Table table =
        new Table(
            List.of("=name", "value"), List.of(List.of("-2+3", -2.5), List.of("a,\"b\"", 1e-9)));
    assertEquals("'=name,value\r\n'-2+3,-2.5\r\n\"a,\"\"b\"\"\",1e-9\r\n", csv(table));
    assertEquals("\uFEFFcafé\r\n", csv(new Table(List.of("café"), List.of())));
  }

  @Test
  void whatIsWrittenIsReadBack() {
    Random random = new Random(5);
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < 1200; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(-12, 18));
      rows.add(List.of(AWKWARD.get(i % AWKWARD.size()), value));
    }
    Table table = new Table(List.of("name", "value"), rows);
    for (AtomicFile.Content content :
        List.<AtomicFile.Content>of(
            out -> CsvWriter.write(table, out), out -> XlsxWriter.write(Map.of("t", table), out))) {
      AtomicFile.write(folder.resolve("t"), content);
      DataTable read = TableReader.read(folder.resolve("t"), TableOptions.DEFAULT, doubt -> {});
      assertEquals(rows.size(), read.rowCount());
      for (int r = 0; r < rows.size(); r++) {
        assertEquals(rows.get(r), List.of(read.text(r, 0), read.number(r, 1)));
      }
    }
  }

  @Test
  void aWorkbookHasNoFormulaAndOnlyNamesThatExcelTakes() throws IOException {
    Table table = new Table(List.of("x"), List.of(List.of("=1+1")));
    Map<String, Table> tables = new LinkedHashMap<>();
    for (String name : List.of("a/b", "A?B", "", "History", "x".repeat(40), "x".repeat(41))) {
      tables.put(name, table);
    }
    AtomicFile.write(folder.resolve("t.xlsx"), out -> XlsxWriter.write(tables, out));
    try (ZipFile zip = new ZipFile(folder.resolve("t.xlsx").toFile())) {
      assertEquals(
          List.of("a b", "A B 2", "table", "History table", "x".repeat(31), "x".repeat(29) + " 2"),
          Pattern.compile("<sheet name=\"([^\"]*)")
              .matcher(part(zip, "xl/workbook.xml"))
              .results()
              .map(match -> match.group(1))
              .toList());
      assertFalse(part(zip, "xl/worksheets/sheet1.xml").contains("<f>"));
      assertTrue(part(zip, "xl/sharedStrings.xml").contains(">=1+1<"));
    }
  }

  private static String part(ZipFile zip, String name) throws IOException {
    return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), UTF_8);
  }

  private static String csv(Table table) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CsvWriter.write(table, out);
    return out.toString(UTF_8);
  }
}
