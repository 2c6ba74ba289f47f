package org.goalpost.format.mps;

import static org.goalpost.format.mps.Fixtures.BAKERY;
import static org.goalpost.format.mps.Fixtures.MPS;
import static org.goalpost.format.mps.Fixtures.describe;
import static org.goalpost.format.mps.Fixtures.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MpsReaderTest {
  @Test
  void readsAFreeFile() {
    Problem problem = read("mps", MPS);
    assertEquals(BAKERY, describe(problem));
    assertEquals("bakery", problem.name());
    assertEquals("m.mps:7:4", problem.constraints().get(0).location().toString());
    assertEquals(24, problem.variables().get(0).location().line());
    assertEquals(List.of(), problem.warnings());
  }

  @Test
  void readsItAsOtherProgramsWriteIt(@TempDir Path folder) throws IOException {
    for (String text :
        List.of(
            MPS.replace(' ', '\t'),
            MPS.replace("\n ", "\n"),
            MPS.replace("\n", "  \r\n\r\n"),
            MPS.replace(" RHS ", " ").replace(" RNG ", " ").replace(" BND ", " "),
            MPS.replace("OBJSENSE\n    MAX", "objsense maximize").replace("ROWS", "Rows"),
            MPS.replace("14.5", "1.45D+01").replace("PL BND cake", "UP BND cake 1e30"),
            MPS.replace("BV BND oven", "BV BND oven 1").replace("mix 1\n", "mix 1 $ a note\n"),
            MPS.replace("-", "\u2212").replace(' ', '\u00a0') + "\u001a")) {
      Path file = Files.write(folder.resolve("a.mps"), text.getBytes(StandardCharsets.UTF_16));
      assertEquals(BAKERY, describe(Fixtures.load("mps", file)), text);
    }
  }

  @Test
  void readsAFixedFileWithBlanksInItsNames() {
    String text =
        """
        NAME          DIET      A REMARK
        ROWS
         N  COST
         G  MY NEED
        COLUMNS
            OAT MEAL  COST               .25
                      MY NEED            11.   $ per cup
        RHS
                      MY NEED             55
        BOUNDS
         UP           OAT MEAL             8
        ENDATA
        """;
    assertEquals(
        List.of(
            "MINIMIZE COST: 0.25 OAT MEAL",
            "MY NEED: 11 OAT MEAL in 55..Infinity",
            "OAT MEAL in 0..8"),
        describe(read("mps", text)));
    String fault = text.replace("MY NEED             55", "MY NEAD             55");
    assertEquals(
        "m.mps:9:15: there is no row 'MY NEAD'\n  Did you mean 'MY NEED'?",
        assertThrows(InputException.class, () -> read("mps", fault)).getMessage());
  }

  @ParameterizedTest
  @CsvSource({"G,5,-2..3", "G,-5,-2..3", "L,5,-7..-2", "L,-5,-7..-2", "E,5,-2..3", "E,-5,-7..-2"})
  void followsTheRulesForRanges(String type, String range, String expected) {
    String text =
        MPS.replace(" G mix", " " + type + " mix").replace("RNG mix 5", "RNG mix " + range);
    assertEquals("mix: 1 bread, -1 cake in " + expected, describe(read("mps", text)).get(2));
  }

  @ParameterizedTest
  @CsvSource({
    "FR BND cake, -Infinity..Infinity, 0",
    "MI BND cake, -Infinity..Infinity, 0",
    "FX BND cake 4, 4..4, 0",
    "LI BND cake 2, 2..Infinity, 0",
    "UI BND cake 7, 0..7, 0",
    "UP BND cake -3, -Infinity..-3, 1",
    "PL OTHER cake, 0..1, 2"
  })
  void readsEachKindOfBoundAndWarnsOfDefaults(String line, String expected, int warnings) {
    Problem problem = read("mps", MPS.replace("PL BND cake", line));
    assertEquals("whole cake in " + expected, describe(problem).get(5));
    assertEquals(warnings, problem.warnings().size());
  }

  @Test
  void takesFurtherObjectivesOnlyFromAMopFile() {
    String text = MPS.replace("L heat", "N heat");
    assertEquals("MAXIMIZE heat: 1 cake, -100 oven", describe(read("mop", text)).get(1));
    Problem single = read("mps", text);
    assertEquals(1, single.objectives().size());
    assertTrue(single.warnings().get(0).advice().contains(".mop"));
    Problem chosen = read("mps", text.replace("ROWS", "OBJNAME heat\nROWS"));
    assertEquals("heat", chosen.objectives().get(0).name());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "bread mix 1|bread mux 1|12:8: there is no row 'mux'",
        "bread mix 1|bread flour 1|12:8: bread has a second coefficient in row 'flour'",
        "bread mix 1|bread mix|12:2: this line has 2 fields",
        "bread mix 1|bread mix NaN|12:12: expected a number, not 'NaN'",
        "bread mix 1|bread mix 1e999|12:12: the coefficient '1e999' is too large",
        "14.5|14,5|19:23: expected a number, not '14,5'",
        "L heat|L flour|9:4: there is a row 'flour' already, on line 7",
        "L heat|X heat|9:2: expected a row's type and its name",
        "PL BND cake|SC BND cake 4|26:2: Goalpost does not read semi-continuous columns",
        "PL BND cake|UP BND coke 4|26:9: there is no column 'coke'",
        "PL BND cake|UP BND cake|26:2: the bound of 'cake' has no number",
        "RANGES|QUADOBJ|21:1: Goalpost does not read the section QUADOBJ",
        "RANGES|RANGE|21:1: there is no section 'RANGE'",
        "ENDATA|*|28:1: the file ends without ENDATA"
      })
  void saysWhatIsWrongAndWhere(String right, String wrong, String message) {
    InputException e =
        assertThrows(InputException.class, () -> read("mps", MPS.replace(right, wrong)));
    assertEquals("m.mps:" + message, e.getMessage().lines().findFirst().orElseThrow());
  }
}
