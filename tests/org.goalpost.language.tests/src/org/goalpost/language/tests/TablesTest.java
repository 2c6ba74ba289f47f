package org.goalpost.language.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.Table;
import org.goalpost.core.problem.Problem;
import org.goalpost.io.table.XlsxWriter;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.goalpost.model.Spelling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablesTest {
  @TempDir Path folder;

  private ParsedModel model(String statements, String csv) throws IOException {
    Files.writeString(folder.resolve("d.csv"), csv.replace(" / ", "\n"));
    String text = "model M; var x; minimize m: x; " + statements;
    return ParsedModel.of(new ModelText("m.goal", folder, text.replace("; ", "\n")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
                           | site,month,p / a,1,1 / a,2,2 / b,1,3 / b,2,4
                           | month,note,p,Site / 2,z,4,B / 1,y,3,b / 02,x,2,a / 01,w,1,a
                           | from,when,value / a,1,1 / a,2,2 / b,1,3 / b,2,4 / b,2,4
                           | site,1,2 / a,1,2 / b,3,4
                           | ;2;1 / b;4,0;3,0 / a;2,0;1,0
          column q keys k, t | t,k,p,q / 1,a,0,1 / 2,a,0,2 / 1,b,0,3 / 2,b,0,4
          default 4        | site,1,2 / a,1,2 / b,3,
          decimal ","      | site;1;2 / a;1,000;2,000 / b;3,000;4,000
          """)
  void everyLayoutGivesTheSameParam(String options, String csv) throws IOException {
    String param =
        "set Sites = {a, b}; param p[Sites, month in 1..2] from \"d.csv\" "
            + Objects.toString(options, "");
    Problem problem = model(param, csv).compile();
    assertEquals(
        Map.of("[a,1]", 1.0, "[a,2]", 2.0, "[b,1]", 3.0, "[b,2]", 4.0),
        problem.parameter("p").orElseThrow());
    assertEquals(List.of(), problem.warnings());
  }

  @Test
  void oneFileGivesASetItsParamsAndAFactor() throws IOException {
    ParsedModel model =
        model(
            "set Years from \"d.csv\"; param price[Years] from \"d.csv\"; param rate from \"d.csv\"; "
                + "scenarios e from \"d.csv\" keys year; param expected = mean(price[e]) * rate + sum(y for y in Years)",
            "Price,Year,Probability,rate / 10,2030,25%,2 / 20,2031,75%,");
    assertEquals(Map.of("", 35.0 + 4061), model.compile().parameter("expected").orElseThrow());
  }

  @Test
  void aWorkbookIsReadByItsSheet() throws IOException {
    List<String> columns = List.of("item", "p");
    try (var out = Files.newOutputStream(folder.resolve("d.xlsx"))) {
      XlsxWriter.write(
          Map.of(
              "old",
              new Table(columns, List.of(List.of("a", 1))),
              "2031",
              new Table(columns, List.of(List.of("b", 2.5)))),
          out);
    }
    Problem problem =
        model("set S from \"d.xlsx\" sheet 2031; param p[S] from \"d.xlsx\" sheet 2031", "")
            .compile();
    assertEquals(Map.of("[b]", 2.5), problem.parameter("p").orElseThrow());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          s,p / a,1                 | m.goal:5:17 | d.csv has no value for p[b]
          s,p / a,1 / b,            | d.csv:3     | the cell in column 'p' is empty
          s,p / a,1 / b,x           | d.csv:3     | is not a number
          s,p / a,1 / b,2 / a,3     | d.csv:4     | p[a] is given twice, as 1 and as 3
          s,u,v / a,1,2 / b,3,4     | m.goal:5:17 | d.csv has no column 'p'
          s,p / a,1 / b,2 / bb,3    | d.csv:4     | 'bb' is not in S
          """)
  void aFaultOrDoubtNamesItsPlace(String csv, String place, String cause) throws IOException {
    Diagnostic first =
        model("set S = {a, b}; param p[S] from \"d.csv\"", csv)
            .analyze()
            .findings()
            .get(0)
            .diagnostic();
    assertTrue(
        first.location().toString().contains(place) && first.cause().contains(cause),
        first::toString);
  }

  @Test
  void onlyPlainFilesAreRead() throws IOException {
    for (String name :
        List.of(
            "", ".", "/" + folder.resolve("d.csv"), folder.resolve("d.csv").toUri().toString())) {
      ParsedModel model = model("set S from " + Spelling.quoted(name), "S / a");
      String message = assertThrows(InputException.class, model::compile).getMessage();
      assertTrue(
          message.matches("(?s)m.goal:4:.* is not (a plain file|the name of a file).*"), message);
    }
  }

  @Test
  void aMissingFileIsBlamedOnTheLineThatNamesIt() throws IOException {
    var refusal = assertThrows(InputException.class, model("set S from \"gone.csv\"", "")::compile);
    assertTrue(refusal.getMessage().matches("(?s)m.goal:4:.*gone.csv.*"), refusal::getMessage);
  }
}
