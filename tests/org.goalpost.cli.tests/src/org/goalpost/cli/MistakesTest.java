package org.goalpost.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.goalpost.core.solver.SolverException;
import org.goalpost.engine.Failure;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input gets its place, its cause and status 2. */
class MistakesTest {
  private static final Path WINE = Repository.example("wine.goal");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          supply 187                | supply supply 187 187 | expected
          (totalCost, budget)       | (totalCost, budgte)   | budgte
          link A -> F               | link A -> Z           | Z
          boom 0.13                 | boom 0.23             | 1.1
          mean(totalCost)           | open[E] * open[F]     | product
          minimize spread           | maximize spread       | variance
          """)
  void aMistakeInAModel(String right, String wrong, String cause) throws IOException {
    String text = Files.readString(WINE);
    long line = text.substring(0, text.indexOf(right) + 1).lines().count();
    Path model = Files.writeString(folder.resolve("m.goal"), text.replace(right, wrong));
    for (String command : List.of("check", "solve")) {
      Call call = Call.of(command, model);
      call.isRefusedWith(model + ":" + line + ":");
      assertTrue(
          call.err()
              .lines()
              .findFirst()
              .orElseThrow()
              .substring(model.toString().length())
              .contains(cause),
          call::err);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          slove WINE                         | Did you mean 'solve'?
          WINE --json                        | To solve that file
          solve                              | solve needs MODEL
          solve nowhere.goal                 | nowhere.goal: there is no such file
          solve WINE --metod front           | Did you mean --method?
          solve WINE --method frnt           | Did you mean 'front'?
          solve WINE --method stem           | goalpost explore
          solve WINE --solver glop           | takes no integer variables
          solve WINE --points 5              | --set points=VALUE
          solve WINE --set points            | Write NAME=VALUE
          solve WINE --set budgte=1          | Did you mean 'budget'?
          solve WINE --set lambda=1          | another method: extended
          solve WINE --set points=five       | option points cannot be 'five'
          solve WINE --set order=cost,cost   | twice
          solve WINE --set order=cots        | Did you mean 'cost'?
          solve WINE --time-limit 5s         | --time-limit cannot be '5s'
          solve WINE --time-limit 0          | the time limit cannot be 0
          solve WINE --threads               | --threads needs a value
          solve WINE --where open[X]==1      | --where:1:6
          solve WINE --sweep points=2:3:0.5  | a whole number
          solve WINE --out WINE              | is a file, not a folder
          import WINE                        | --as FORMAT and -o MODEL
          import WINE --as mps -o m.goal     | needs no import
          export WINE --to pdf -o m.pdf      | no format 'pdf'
          list solver                        | Did you mean 'solvers'?
          """)
  void aMistakeInTheArguments(String line, String message) {
    Object[] words =
        Stream.of(line.split(" ")).map(word -> word.equals("WINE") ? WINE : word).toArray();
    Call.of(words).isRefusedWith(message);
  }

  @Test
  void aRuleOfTheRunIsOnNoLine() throws IOException {
    Call call = Call.of("solve", model("var x <= 10"), "--where", "x >= 11", "--json").exits(1);
    assertEquals(List.of("x >= 11", "x <= 10"), call.texts("conflict"));
    assertEquals(
        "{\"file\":\"--where\",\"line\":0,\"column\":0}",
        call.json().getAsJsonArray("conflictLocations").get(0).toString());
  }

  @Test
  void aLimitThatTheSolverIgnoresIsNamed() throws IOException {
    Call call = Call.solve(model("var x <= 1e25"), "--solver highs").exits(1);
    assertTrue(call.texts("notes").get(0).contains("1e20 or more for none, as on x."), call::out);
  }

  @Test
  void aTableWithoutRowsIsNoticed() throws IOException {
    Files.writeString(folder.resolve("items.csv"), "item,price\n");
    Call call = Call.solve(model("set Items from \"items.csv\"\nvar x <= 1"), "").exits(0);
    assertTrue(call.texts("warnings").get(0).contains("so 'Items' is empty"), call::out);
  }

  @Test
  void aFailedImportOrExportLosesNoFile() throws IOException {
    Path model = Files.copy(WINE, folder.resolve("m.goal"));
    Path junk = Files.writeString(folder.resolve("junk.txt"), "2 x");
    Call.of("import", junk, "--as", "orlib-cap", "-o", model).isRefusedWith("junk.txt:1:");
    Call.of("export", model, "--to", "lp", "-o", model).isRefusedWith("would replace");
    assertEquals(-1, Files.mismatch(WINE, model));
  }

  @Test
  void aFullDiskIsNoSuccess() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    PrintStream errors = new PrintStream(err, true, StandardCharsets.UTF_8);
    assertEquals(
        2,
        Goalpost.run(new Terminal(InputStream.nullInputStream(), full, errors, false, 80), "list"));
    assertTrue(err.toString(StandardCharsets.UTF_8).contains("No space left"));
  }

  @Test
  void ourOwnFaultsHaveStatusThree() {
    for (Throwable fault :
        List.of(new SolverException("x"), new OutOfMemoryError(), new IllegalStateException())) {
      assertEquals(3, Failure.of(fault).exitStatus());
    }
  }

  private Path model(String statements) throws IOException {
    return Files.writeString(
        folder.resolve("m.goal"), "model M\n" + statements + "\nmaximize z: x");
  }
}
