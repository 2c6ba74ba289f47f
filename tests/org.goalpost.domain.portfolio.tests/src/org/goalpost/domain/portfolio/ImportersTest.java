package org.goalpost.domain.portfolio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.goalpost.core.InputException;
import org.goalpost.core.format.Format;
import org.goalpost.core.result.Solution;
import org.goalpost.domain.portfolio.orlib.PortfolioImporter;
import org.goalpost.domain.portfolio.orlib.TrackerImporter;
import org.goalpost.language.GoalLanguage;
import org.goalpost.testing.Damage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportersTest {
  private static final String PORT = "2; .1 .2; -.05 .4; 1 1 1.0; 1 2 .25; 2 2 1.0; ";
  private static final String TRACK = "2 3; 100 105 94.5 99.225; 10 11 8.8 9.68; 7 7 7 7; ";

  @TempDir Path folder;

  @Test
  void meansAndCorrelations() throws IOException {
    String model = imported(new PortfolioImporter(), PORT);
    assertEquals(model, GoalLanguage.format(model));
    Solution best = Funds.best(Funds.compile(model + "constraint even: weight[A2] == 0.5"));
    assertEquals(0.025, Funds.objective(best, "gain"), 1e-12);
    assertEquals(0.06, Funds.objective(best, "risk"), 1e-12);
  }

  @Test
  void anIndexThatIsHalfOfEachStock() throws IOException {
    String model = imported(new TrackerImporter(), TRACK);
    assertEquals(model, GoalLanguage.format(model));
    Solution best = Funds.best(Funds.compile(model));
    assertEquals(0.5, Funds.weight(best, "S1"), 1e-7);
    assertEquals(0, Funds.objective(best, "tracking"), 1e-7);
  }

  @Test
  void aPairThatComesTwiceIsNamed() {
    InputException refusal =
        assertThrows(
            InputException.class,
            () -> imported(new PortfolioImporter(), PORT.replace("2 2 1.0", "2 1 .25")));
    assertEquals("the pair 2, 1 comes twice", refusal.diagnostics().get(0).cause());
    assertEquals(6, refusal.diagnostics().get(0).location().line());
  }

  @Test
  void aDamagedFileGivesAModelOrARefusalWithItsLine() throws IOException {
    int models = 0;
    for (int seed = 0; seed < 200; seed++) {
      var random = new Random(seed * 7919L);
      String text = Damage.to((seed % 2 == 0 ? PORT : TRACK).replace("; ", "\n"), random);
      try {
        Funds.compile(
            imported(seed % 2 == 0 ? new PortfolioImporter() : new TrackerImporter(), text));
        models++;
      } catch (InputException refusal) {
        assertTrue(
            refusal.diagnostics().get(0).location().file().endsWith("in.txt"), refusal::getMessage);
        assertTrue(refusal.diagnostics().get(0).location().line() > 0, refusal::getMessage);
      }
    }
    assertTrue(models > 0);
  }

  private String imported(Format.Importer importer, String text) throws IOException {
    return importer.toModel(Funds.write(folder, "in.txt", text), doubt -> {});
  }
}
