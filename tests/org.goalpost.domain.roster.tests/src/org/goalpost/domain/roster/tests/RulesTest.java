package org.goalpost.domain.roster.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.ConflictMember;
import org.goalpost.core.result.Result;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small rosters whose answers can be worked out by hand. */
class RulesTest {
  private static final String WEEK =
      """
      roster R
      days 2027-03-01 to 2027-03-07
      shift Early { from 06:00 to 14:00 }
      shift Late { from 16:00 to 24:00, rest 11 hours after }
      shift Night { from 22:00 to 06:00 }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unavailable Ada on Tuesday                        | has[Ada, 1, Night] | 0
          unavailable Ada on Tuesday                        | has[Ada, 1, Late]  | 1
          unavailable Ada on Tuesday                        | count[Ada, Night]  | 5
          leave Ada on 2027-03-02                           | has[Ada, 1, Night] | 0
          leave Ada on 2027-02-20..2027-03-03               | works[Ada]         | 4
          pin Ada to Late on 1                              | has[Ada, 2, Early] | 0
          pin Ada to Night on 1                             | has[Ada, 2, Early] | 1
          previous Ada { Late }                             | has[Ada, 1, Early] | 0
          rule: at most 2 shifts in a row                   | works[Ada]         | 5
          previous Ada { E, E }; rule: at most 2 shifts in a row | works[Ada]     | 4
          rule for senior: at most 30 hours                 | hours[Ada]         | 24
          rule except senior: at most 30 hours              | hours[Ada]         | 56
          rule nights: never Night                          | count[Ada, Night]  | 7
          rule: never weekends                              | works[Ada]         | 5
          holidays 2; rule: always off on Holidays           | works[Ada]         | 6
          param cap[Staff] = [3]; rule: at most cap[person] Late | count[Ada, Late] | 3
          param n[Days] = [1, 0, 0, 1, 0, 0, 0]; cover shifts: at most n[day] | works[Ada] | 2
          """)
  void aRuleLeavesJustSoMuchRoom(String rule, String quantity, double most) {
    String exemption = rule.contains("nights") ? ", exempt from nights" : "";
    Result result =
        Rosters.solve(
            WEEK
                + "nurse Ada { skill senior"
                + exemption
                + " }\n"
                + rule.replace("; ", "\n")
                + "\nmaximize z: "
                + quantity);
    assertEquals(most, result.solutions().get(0).objectives().get("z"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          cover Nigth: exactly 1               | 'Nigth' is not a shift
          leave Ada on 9                       | the roster has no such day
          leave Ada on 2027-02-30              | is not a date
          leave Ada on 3..2                    | end before they start
          leave Eve on 3                       | Eve
          nurse Ada                            | on the staff twice
          nurse Ben { exempt from nights }     | there is no rule 'nights'
          shift off                            | cannot be called 'off'
          shift X { from 25:00 to 03:00 }      | not a time of day
          shift X { from 1:00 to 2:00, lasts 3 weeks }         | not a length of time
          rule: at least 1 Late then Early     | a succession can only be limited
          rule: from 5 to 2 Late               | the least is more than the most
          rule: at most 2.5 Late in a row      | whole numbers
          rule: at most 2 Late penalty 1 below | does not miss this rule
          rule: never Late weight 2 penalty 1  | either a goal or has a penalty
          plan Ada { L }                       | could mean several things
          days 3                               | given twice
          """)
  void aFaultIsNamedWithItsLine(String statement, String cause) {
    var refusal =
        assertThrows(InputException.class, () -> Rosters.compile(WEEK + "nurse Ada\n" + statement));
    String message = String.valueOf(refusal.getMessage());
    assertTrue(message.startsWith("model.goal:7:") && message.contains(cause), message);
  }

  @Test
  void aHandMadeRosterIsJudgedAndSetBesideOurs(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("staff.csv"), "person,skills,never\nAda,senior,\nBen,,Night\n");
    Files.writeString(
        folder.resolve("leave.csv"),
        "person,from,to\nAda,2027-03-07,2027-03-20\nBen,2027-05-01,\n");
    Files.writeString(
        folder.resolve("hand.csv"),
        "person,1,2,3,4,5,6,7,total\nAda,E,E,E,E,,,,4\nBen,,,,,e,Early,E,3\n");
    String text =
        WEEK
            + "staff from \"staff.csv\"\nleave from \"leave.csv\"\nplan from \"hand.csv\"\n"
            + "cover Early: exactly 1\nminimize moved: changes\n";
    Result fine = Rosters.run(compile(folder, text), "evaluate");
    assertEquals(
        List.of("Early", "Early", "Early", "Early", "", "", "leave"), Rosters.cells(fine).get(0));

    Problem stricter =
        compile(folder, text + "rule: at most 3 shifts in a row\npin Ada to Early on 4");
    Result broken = Rosters.run(stricter, "evaluate");
    assertEquals(Status.INFEASIBLE, broken.status());
    assertEquals(
        List.of("Ada has 4 shifts in a row on 2027-03-01 to 2027-03-04, more than 3"),
        Rosters.column(Rosters.table(broken, "broken"), 1));

    Result mended = Rosters.run(stricter, "lexicographic");
    assertEquals(2, mended.solutions().get(0).objectives().get("moved"));
    assertEquals("Early", Rosters.cells(mended).get(0).get(3));
    assertEquals(
        List.of("broken: at most 3 shifts in a row", 1.0, 0.0),
        Rosters.table(mended, "comparison").rows().get(0));
  }

  @Test
  void leaveWithoutANameIsRefusedAtItsCell(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("leave.csv"), "person,from\nAda,2027-03-02\n,2027-03-03\n");
    var refusal =
        assertThrows(
            InputException.class,
            () -> compile(folder, WEEK + "nurse Ada\nleave from \"leave.csv\""));
    String message = String.valueOf(refusal.getMessage());
    assertTrue(message.contains("leave.csv:3:1: the name is missing"), message);
  }

  @Test
  void aDayWithoutASeniorIsNamed() {
    Result result =
        Rosters.solve(
            WEEK
                + "nurse Ada { skill senior }\nnurse Ben\nrule: at most 6 Late\n"
                + "cover Early by senior: at least 1\nleave Ada on Friday");
    assertTrue(
        result
            .notes()
            .contains(
                "On 2027-03-05 the cover of at least 1 Early by senior has only 0 to choose from."),
        result.notes()::toString);
    assertEquals(
        List.of("cover of at least 1 Early by senior", "leave of Ada"),
        result.conflict().stream().map(ConflictMember::name).toList());
    assertEquals(
        List.of("Ada has Early on 2027-03-05", "Early has 0 on 2027-03-05, fewer than 1"),
        Rosters.column(Rosters.table(result, "repair"), 2));
  }

  private static Problem compile(Path folder, String text) {
    return ParsedModel.of(new ModelText("model.goal", folder, text)).compile();
  }
}
