package org.goalpost.method.front.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.Optional;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Result;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.Test;

class UnprovedFrontTest {
  /** A dose coverage is only ever solved to a gap. */
  @Test
  void aSampleKeepsPointsThatCannotBeProvedAndSaysSo() {
    Problem cervix = ParsedModel.of(ModelText.read(Repository.example("cervix.goal"))).compile();
    Result front = Fronts.solve(cervix, "", 2, Map.of("points", "5"));
    assertEquals(5, front.solutions().size());
    assertEquals(Status.FEASIBLE, front.status());
    assertEquals(Optional.of(false), front.complete());
  }
}
