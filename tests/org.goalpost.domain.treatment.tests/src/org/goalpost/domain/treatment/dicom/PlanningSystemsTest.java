package org.goalpost.domain.treatment.dicom;

import static org.goalpost.domain.treatment.Plans.dose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.result.Solution;
import org.goalpost.domain.treatment.Plans;
import org.goalpost.language.GoalLanguage;
import org.goalpost.testing.SharedData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Two plans from planning systems, against the doses that those systems worked out. */
class PlanningSystemsTest {
  private static final String PROSTATE = "prostate-phantom/PL001.dcm";

  private final List<Diagnostic> warnings = new ArrayList<>();

  private String imported(String file) throws IOException {
    return new DicomImporter().toModel(SharedData.path("brachy/" + file), warnings::add);
  }

  @Test
  void bothPointADosesHold() throws IOException {
    String text = imported("gammamed-plus/RP.HDR.dcm");
    Solution plan = Plans.solve(text, "evaluate");
    assertEquals(6.002, dose(plan, "PtA_left", "dose"), 0.005 * 6.002);
    assertEquals(6.136, dose(plan, "PtA_right", "dose"), 0.005 * 6.136);
    assertEquals("473.1 s", plan.summary().get("total time"));
    assertFalse(warnings.toString().contains("identified"), warnings::toString);
    assertEquals(text, GoalLanguage.format(text));
  }

  @Test
  void theProstatePhantomsHistogramsHold() throws IOException {
    String text = imported(PROSTATE);
    Solution plan = Plans.solve(text, "evaluate");
    assertEquals(16.08, dose(plan, "Prostate", "D90"), 0.02 * 16.08);
    assertEquals(90.5, dose(plan, "Prostate", "V100"), 0.02 * 90.5);
    assertEquals(17.04, dose(plan, "Urethra", "D10"), 0.02 * 17.04);
    assertEquals(10.75, dose(plan, "Rectum", "D10"), 0.02 * 10.75);
    assertEquals(144, plan.tables().get("dwell times").rows().size());
    assertEquals("550.4 s", plan.summary().get("total time"));
    assertTrue(warnings.toString().contains("could not be identified"), warnings::toString);
    for (String secret : List.of("anonymous", "CurvedNeedles", "123456", "1.2.246", "PL001")) {
      assertFalse((text + warnings + plan.summary()).contains(secret), secret);
    }
  }

  @Test
  void aDoseFileIsRefusedByName() {
    var dose = SharedData.path("brachy/prostate-phantom/DO001.dcm");
    var fault =
        assertThrows(InputException.class, () -> new DicomImporter().toModel(dose, warnings::add));
    assertTrue(fault.getMessage().contains("RTDOSE"), fault.getMessage());
  }

  @Test
  void theRuleThatAnImportOffersKeepsTheTargetDosed() throws IOException {
    String text = imported(PROSTATE).replace("// constraint", "constraint");
    String quickest = text.replaceAll("(?m)^(max|min)imize .*", "") + "minimize quick: totalTime";
    double today = dose(Plans.solve(text, "evaluate"), "Prostate", "D90");
    double least = dose(Plans.solve(quickest, "lexicographic"), "Prostate", "D90");
    assertTrue(least > 0.8 * today && least < today, least + " against " + today);
  }

  @Test
  @Tag("slow")
  void optimisingBeatsTheImportedPlan() throws IOException {
    String text = imported(PROSTATE);
    Solution before = Plans.solve(text, "evaluate");
    Solution after =
        Plans.solve(
            text
                + "constraint spare[o in Organs]: hottest(o, 0.1) <= 0.98 * today(hottest(o, 0.1))",
            "lexicographic");
    for (String figure :
        List.of(
            "Prostate V100",
            "Prostate D90",
            "Prostate V150",
            "Urethra D10",
            "Rectum D10",
            "Rectum D2cc")) {
      String[] key = figure.split(" ", -1);
      double was = dose(before, key[0], key[1]);
      double is = dose(after, key[0], key[1]);
      assertTrue(key[1].matches("V100|D90") ? is >= was : is <= was, figure + ": " + is);
    }
    assertEquals(
        100 * after.objectives().get("ProstateCoverage"), dose(after, "Prostate", "V100"), 2);
  }
}
