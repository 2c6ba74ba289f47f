package org.goalpost.format.mps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Problem;
import org.goalpost.testing.InstalledSolvers;
import org.goalpost.testing.SharedData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PublishedOptimaTest {
  @ParameterizedTest
  @MethodSource(InstalledSolvers.CONTINUOUS)
  void netlib(String solver) throws IOException {
    check("(netlib|infeasible)/.*", solver);
  }

  @Test
  void miplib() throws IOException {
    check("miplib3/.*", "");
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource(InstalledSolvers.MIXED)
  void miplibOnEverySolver(String solver) throws IOException {
    check("miplib3/.*", solver);
  }

  @Test
  void miplibWithoutRealColumns() throws IOException {
    check("miplib3/(p0033|lseu|stein27).*", "cpsat");
  }

  @Test
  void aMopFileHasAllItsObjectives() throws IOException {
    Problem problem = Fixtures.load("mop", SharedData.path("moip/aira/moip_2_30_1_knapsack.mop"));
    assertEquals(2, problem.objectives().size());
    assertEquals(30, problem.variables().size());
    assertEquals(List.of(), problem.warnings());
  }

  private static void check(String files, String solver) throws IOException {
    Path list = SharedData.path("lp/optima.csv");
    List<String> lines = Files.readAllLines(list).stream().filter(l -> l.matches(files)).toList();
    assertFalse(lines.isEmpty());
    for (String line : lines) {
      String[] cells = line.split(",");
      Outcome outcome = Fixtures.solve(Fixtures.load("mps", list.resolveSibling(cells[0])), solver);
      boolean optimal = cells[1].equals("optimal");
      assertEquals(optimal ? Status.OPTIMAL : Status.INFEASIBLE, outcome.status(), line);
      if (optimal) {
        double published = Double.parseDouble(cells[2]);
        // MIPLIB gives egout to three decimals.
        double digits = cells[0].startsWith("netlib") ? 1e-8 * Math.abs(published) : 5e-3;
        assertEquals(published, outcome.value(), digits, line);
      }
    }
  }
}
