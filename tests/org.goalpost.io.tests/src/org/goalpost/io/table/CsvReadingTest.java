package org.goalpost.io.table;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.io.table.TableOptions.DateOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvReadingTest {
  private static final String CLEAN = "product,unit price\nCafé,1234.5\ntable,-3\n";
  private static final List<String> PRICES = List.of("Café=1234.5", "table=-3.0");

  @TempDir Path folder;
  private final List<Diagnostic> warnings = new ArrayList<>();

  static Stream<String> plainVariants() {
    return Stream.of(
        CLEAN,
        "\uFEFF" + CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r").strip(),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", " | "),
        CLEAN.replace("é", "e\u0301"),
        CLEAN.replace("\n", ",\n") + ",,\n   \n",
        CLEAN.replace("\n", "\n\n"),
        "sep=;\n" + CLEAN.replace(",", ";"),
        "Prices for 2024\n\n" + CLEAN,
        "Prices for 2024,\n" + CLEAN,
        "```csv\n" + CLEAN + "```\n",
        "\n,,\n,product,unit price\n,Café,1234.5\n,table,-3\n",
        "UNIT_PRICE ,note,Product\n1234.5,\"a, \"\"b\"\"\nc\",Café\n-3,,table\n",
        "\"product\",\"unit price\"\n\"Café\",\"1,234.5\"\n\"table\",\"(3)\"\n",
        "product;unit price\nCafé;1.234,5\ntable;-3,0\n",
        "Prices, spring\nproduct;unit price\nCafé;1234,5\ntable;-3,0\n");
  }

  @ParameterizedTest
  @MethodSource("plainVariants")
  void readsTheSameTableHoweverItWasSaved(String text) throws IOException {
    assertEquals(PRICES, prices(read(text)));
    assertEquals(List.of(), warnings);
  }

  @Test
  void readsExcelsUnicodeText() throws IOException {
    byte[] bytes = ("\uFEFF" + CLEAN.replace(',', '\t')).getBytes(UTF_16LE);
    assertEquals(PRICES, prices(read(bytes, TableOptions.DEFAULT)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Exported,today/By,Ann//CLEAN            | 4 | taken as the header
          CLEAN Total,1231.5                      | 4 | holds the totals
          CLEAN /Source: the price list           | 5 | taken as notes
          product,unit price,/Café,1234.5,ask Ann/table,-3, | 2 | has no name
          """)
  void warnsOfWhatItLeavesOut(String text, int line, String cause) throws IOException {
    assertEquals(PRICES, prices(read(text.replace("CLEAN", CLEAN).replace('/', '\n'))));
    assertEquals(1, warnings.size(), warnings::toString);
    assertEquals(line, warnings.get(0).location().line());
    assertTrue(warnings.get(0).cause().contains(cause), warnings::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ,2023,2024/a,1,2/b,3,4           | ,2023,2024        | 2
          person,1,2,3/Ann,,,x/Bo,,,/Cy,,, | person,1,2,3      | 3
          name,,value/a,x,1/b,y,2          | name,,value       | 2
          name,value/a,n.a.//b,?/c,3       | name,value        | 3
          name/Smith, John/Ann/Bo          | name              | 3
          price/1,5/2,25                   | price             | 2
          from,to/a,b//c,d/e,f             | from,to           | 3
          name,value/a,1/Total,7           | name,value        | 2
          name,value                       | name,value        | 0
          """)
  void neverTakesDataForATitleOrAHeader(String text, String header, int rows) throws IOException {
    DataTable table = read(text.replace('/', '\n'));
    assertEquals(List.of(header.split(",", -1)), table.columns());
    assertEquals(rows, table.rowCount());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          1,5          | 1.5
          0,125        | 0.125
          1,234,567    | 1234567
          1.234.567,25 | 1234567.25
          1 234,5      | 1234.5
          1'234.5      | 1234.5
          12,34,567    | 1234567
          −3           | -3
          3-           | -3
          ($1,200.50)  | -1200.5
          12,5 €       | 12.5
          7%           | 0.07
          1,5E-3       | 0.0015
          1.234e2      | 123.4
          １２         | 12
          .5           | 0.5
          7500.        | 7500
          """)
  void readsANumberInAnyUsualSpelling(String cell, double value) throws IOException {
    assertEquals(value, read("name;x\na;" + cell).number(0, 1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NaN", "1e999", "12 kg", "#DIV/0!", "1,2,3", "1 2", "--3", "(3", "0x10", "5d", "10²", "-"
      })
  void refusesWhatIsNoNumberWithItsPlace(String cell) throws IOException {
    DataTable table = read("name;x\n\"a\nb\";1\n\nc;" + cell);
    assertRefused(":5:2: '" + cell + "' in column 'x' is not a number", () -> table.number(1, 1));
  }

  @Test
  void aHeaderThatIsInDoubtGetsAWarning() throws IOException {
    read("site,2023,2024\na,1,2");
    assertEquals(List.of(), warnings);
    assertEquals(List.of("site"), read("Our sites\n\nsite\na\nb").columns());
    read("chair,45\ntable,120");
    assertEquals(List.of(3, 1), warnings.stream().map(w -> w.location().line()).toList());
  }

  @Test
  void aSeparatorBeforeThreeDigitsIsSettledByOtherCellsOrByTheUser() throws IOException {
    assertEquals(1234, read("a;b\nx;1.234\ny;0,5").number(0, 1));
    assertEquals(1.234, read("a;b;c\nx;1.234;0.5").number(0, 1));
    assertEquals(1.234, read("a,b\nx,1.234").number(0, 1));
    byte[] unclear = "a;b\nx;1.234".getBytes(UTF_8);
    assertEquals(1234, read(unclear, TableOptions.DEFAULT.withDecimal(',')).number(0, 1));
    assertRefused("could be 1.234 or 1234", () -> read(unclear, TableOptions.DEFAULT).number(0, 1));
    assertRefused("could be 1234 or 1.234", () -> read("a,b\nx,\"1,234\"").number(0, 1));
    assertRefused("both decimal points and", () -> read("a;b\nx;1,5\ny;2.5").number(0, 1));
    assertRefused("same currency", () -> read("a;b\nx;$1\ny;2 €").number(0, 1));
  }

  @Test
  void numbersAsAnyLocaleWritesThemAreReadRightOrRefused() throws IOException {
    Random random = new Random(3);
    int refused = 0;
    for (int trial = 0; trial < 300; trial++) {
      String tag = List.of("en-US", "de-DE", "fr-FR", "de-CH", "sv-SE").get(trial % 5);
      NumberFormat format = NumberFormat.getInstance(Locale.forLanguageTag(tag));
      double[] values =
          random
              .ints(3, -9_999_999, 9_999_999)
              .mapToDouble(n -> n / 1000 / Math.pow(10, random.nextInt(4)))
              .toArray();
      StringBuilder text = new StringBuilder("name;value\n");
      for (double value : values) {
        text.append("x;").append(format.format(value)).append('\n');
      }
      DataTable table = read(text.toString());
      for (int row = 0; row < values.length; row++) {
        try {
          assertEquals(values[row], table.number(row, 1), 1e-12, text::toString);
        } catch (InputException e) {
          assertTrue(e.getMessage().contains("could be"), e::getMessage);
          refused++;
        }
      }
    }
    assertTrue(refused < 100, "refused " + refused);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-02-01|2024-03-15",
        "01/02/2024|15/03/2024",
        "2/1/2024|3/15/2024",
        "1.2.2024|15.3.2024",
        "2024/02/01|2024/03/15",
        "1 Feb 2024|15-Mar-24",
        "February 1st, 2024|Fri, Mar 15, 2024",
        "2024-02-01T00:00:00|2024-03-15 00:00"
      })
  void readsDatesInAnyUsualSpelling(String cells) throws IOException {
    DataTable table = read("day;x\n" + cells.replace("|", ";1\n") + ";1");
    assertEquals(LocalDate.of(2024, 2, 1), table.date(0, 0));
    assertEquals("2024-03-15", table.text(1, 0));
  }

  @Test
  void aDateThatCouldBeTwoIsRefusedUnlessTheOrderIsGiven() throws IOException {
    byte[] text = "day\n01/02/2024\n03/04/2024".getBytes(UTF_8);
    assertRefused(
        "could be 2024-02-01 or 2024-01-02", () -> read(text, TableOptions.DEFAULT).date(0, 0));
    assertEquals(
        LocalDate.of(2024, 1, 2),
        read(text, TableOptions.DEFAULT.withDateOrder(DateOrder.MONTH_FIRST)).date(0, 0));
    assertRefused("is not a date", () -> read("day\n2024-02-30").date(0, 0));
  }

  @Test
  void codesAndTimesStayAsTheyAreWritten() throws IOException {
    DataTable table = read("code,part,time\n007,1.2.10,2024-01-01 09:30");
    assertEquals(
        List.of("007", "1.2.10", "2024-01-01 09:30"),
        IntStream.range(0, 3).mapToObj(c -> table.text(0, c)).toList());
  }

  @Test
  void namesTheCauseOfABrokenFile() {
    assertRefused(": the file is empty", () -> read("\n \n"));
    assertRefused(":3: a quote opens", () -> read("a,b\nx,1\ny,\"2\nz,3\n"));
    assertRefused(":2:3: this row has 3 cells", () -> read("a,b\nx,1,5\ny,2,5\n"));
    assertRefused(":2:2: the cell in column 'b' is empty", () -> read("a,b\nx\ny,1").number(0, 1));
    assertRefused("Did you mean 'price'?", () -> read("name,price\nx,1").column("prise"));
    assertRefused(":1:3: two columns are called", () -> read("a,b,b\nx,1,2").column("b"));
    byte[] oldWorkbook = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0};
    assertRefused("old XLS format", () -> read(oldWorkbook, TableOptions.DEFAULT));
  }

  @Test
  void withoutAHeaderEveryRowIsData() throws IOException {
    DataTable table = read("1,5\n2,6\n".getBytes(UTF_8), TableOptions.DEFAULT.withoutHeader());
    assertEquals(List.of("1", "2"), table.columns());
    assertEquals(5, table.number(0, 1));
  }

  static void assertRefused(String part, Executable action) {
    String message = assertThrows(InputException.class, action).getMessage();
    assertTrue(message.contains(part), message);
  }

  private static List<String> prices(DataTable table) {
    return IntStream.range(0, table.rowCount())
        .mapToObj(
            r ->
                table.text(r, table.column("product"))
                    + "="
                    + table.number(r, table.column("unitPrice")))
        .toList();
  }

  private DataTable read(String text) throws IOException {
    return read(text.getBytes(UTF_8), TableOptions.DEFAULT);
  }

  private DataTable read(byte[] bytes, TableOptions options) throws IOException {
    return TableReader.read(Files.write(folder.resolve("t.csv"), bytes), options, warnings::add);
  }
}
