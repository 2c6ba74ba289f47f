package org.goalpost.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Names that look like markup, formulas or paths stay text in every file that the command writes.
 */
class HostileNamesTest {
  private static final List<String> NAMES =
      List.of(
          "<script>alert(1)</script>",
          "=1+1",
          "../../away",
          "@SUM(1;2),END:VEVENT",
          "-2+3 <b a='&amp;'>",
          "+1 >= 5 End");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "bread, Bread Hill Harbour Shops busy badYear, front",
    "bakery, bread cake Bakery earnings time, lexicographic",
    "savings, Bonds Property Shares Savings gain, payoff",
    "treaty, Treaty tail, lexicographic",
    "ward, Ada Ben Cleo Dev Night Ward, lexicographic",
    "needle, Tumour Nerve Needle Plan covered, evaluate",
    "vans, Compact Medium Large price Vans load, rank"
  })
  void inEveryKindOfModel(String name, String words, String method) throws Exception {
    Path model = renamed(name, words);
    Path out = folder.resolve("a/b/out");
    Call.of("solve", model, "--method", method, "--out", out).exits(0);
    for (String format : List.of("svg", "lp", "mps")) {
      Path file = out.resolve("model." + format);
      Call call = Call.of("export", model, "--to", format, "-o", file);
      assertTrue(call.status() == 0 || call.status() == 2, call::toString);
      if (call.status() == 0 && !format.equals("svg")) {
        Call.of("check", file).exits(0);
      }
    }
    assertTrue(Files.readString(out.resolve("report.html")).contains("&lt;script"));
    inspect(out, model);
  }

  @Test
  void anLpFileKeepsItsOptimum() throws IOException {
    Path model = renamed("bread", "Bread Hill Harbour Shops busy cost:");
    Files.writeString(model, Files.readString(model).replaceAll("minimize badYear.*", ""));
    for (String format : List.of("lp", "mps")) {
      Path file = folder.resolve("bread." + format);
      Call.of("export", model, "--to", format, "-o", file).exits(0);
      JsonObject values = Call.solve(file, "").solutions().get(0).getAsJsonObject("objectives");
      assertEquals(486, values.asMap().values().iterator().next().getAsDouble(), 1e-6);
    }
  }

  @Test
  void inAnExperiment() throws Exception {
    Path model = renamed("bread", "Bread Hill Harbour Shops busy badYear");
    Path plan =
        Files.writeString(
            folder.resolve("plan.experiment"),
            """
            experiment "%1$s"
            model "bread.goal" as "%2$s"
            method payoff as "%1$s"
            method weighted as "%3$s"
            seeds 1
            """
                .formatted(NAMES.get(0), NAMES.get(1), NAMES.get(3)));
    Path out = folder.resolve("a/b/out");
    Call.of("experiment", plan, "--out", out).exits(0);
    inspect(out, model, plan);
  }

  private Path renamed(String name, String words) throws IOException {
    String text = Files.readString(Repository.root().resolve("tests/kept/0.1/" + name + ".goal"));
    Iterator<String> names = NAMES.iterator();
    for (String word : words.split(" ")) {
      String quoted = '"' + names.next() + '"' + (word.endsWith(":") ? ":" : "");
      text = text.replaceAll("\\b" + word + "(?!\\w)", Matcher.quoteReplacement(quoted));
    }
    return Files.writeString(folder.resolve(name + ".goal"), text);
  }

  private void inspect(Path out, Path... inputs) throws Exception {
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder)) {
      files = all.filter(f -> Files.isRegularFile(f) && !List.of(inputs).contains(f)).toList();
    }
    for (Path file : files) {
      assertTrue(file.startsWith(out), file + " is outside the folder");
      switch (file.toString().replaceFirst(".*\\.", "")) {
        case "html" -> assertNoMarkup(Files.readString(file), file);
        case "svg" -> assertXml(Files.readAllBytes(file), file);
        case "csv" -> assertNoFormula(file);
        case "xlsx" -> assertWorkbook(file);
        case "ics" -> assertCalendar(file);
        default -> {}
      }
    }
  }

  private static void assertNoMarkup(String text, Path file) {
    assertFalse(text.contains("<script") || text.contains("<b a="), file.toString());
  }

  private static void assertXml(byte[] bytes, Path file) throws Exception {
    DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(bytes));
    assertNoMarkup(new String(bytes, UTF_8), file);
  }

  private static void assertNoFormula(Path file) throws IOException {
    String text = Files.readString(file).replace("\uFEFF", "");
    for (CSVRecord row : CSVFormat.RFC4180.parse(new StringReader(text))) {
      for (String cell : row) {
        assertFalse(cell.matches("(?s)[=+@].*|-(?![\\d.]+([eE]-?\\d+)?$).+"), file + ": " + cell);
      }
    }
  }

  private static void assertWorkbook(Path file) throws Exception {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry part : zip.stream().toList()) {
        byte[] bytes = zip.getInputStream(part).readAllBytes();
        assertXml(bytes, file);
        assertFalse(
            new String(bytes, UTF_8).matches("(?s).*<f>[^<]*(1\\+1|SUM\\(1;).*"),
            file + " " + part);
      }
    }
  }

  /** RFC 5545: in a text, a comma or a semicolon needs a backslash. */
  private static void assertCalendar(Path file) throws IOException {
    for (String line : Files.readString(file).replace("\r\n ", "").split("\r\n")) {
      assertTrue(line.matches("[A-Z-]+(;[A-Z]+=\\w+)?:(\\\\.|[^,;\\\\])*"), file + ": " + line);
    }
  }
}
