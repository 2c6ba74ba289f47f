package org.goalpost.domain.roster.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.goalpost.core.problem.Problem;
import org.goalpost.roster.Breach;
import org.goalpost.roster.Checker;
import org.goalpost.roster.RosterModel;
import org.goalpost.roster.Ward;
import org.junit.jupiter.api.Test;

/** The equations and the checker are written apart, and must judge every roster alike. */
class AgreementTest {
  private static final List<String> RULES =
      List.of(
          "rule: at most 3 shifts in a row",
          "rule: from 2 to 4 { A, B } in a row",
          "rule: at least 3 off in a row",
          "rule: at most 1 N in a row",
          "rule: at least 2 N in a row",
          "rule: from 2 to 4 A",
          "rule: at most 3 shifts in any 4 days",
          "rule: at least 1 free in any 4 days",
          "rule: from 20 to 36 hours each week",
          "rule: exactly 1 A more than B",
          "rule: never B then A",
          "rule: at most 1 off then shifts then off",
          "rule: never shifts then free then N",
          "rule: at most 1 weekends",
          "rule: at least 2 weekends",
          "rule: at most 1 weekends in a row",
          "rule: never { N, rest } on Tuesday",
          "rule: always off on 3",
          "rule: at least 2 free on Weekends",
          "cover A on 2..3: from 1 to 1",
          "cover { B, off } by P: at least 1",
          "cover rest on 1: exactly 1");

  @Test
  void bothFindTheSameFaultsAndTheSamePenalty() {
    Random random = new Random(8);
    int kept = 0;
    int rounds = 8 * RULES.size();
    for (int round = 0; round < rounds; round++) {
      String model = model(random) + RULES.get(round % RULES.size());
      kept += agree(model) ? 1 : 0;
      agree(model + " penalty 3");
    }
    assertTrue(kept > rounds / 10 && kept < rounds * 9 / 10, kept + " rosters keep their rule");
  }

  private static boolean agree(String model) {
    Problem problem = Rosters.compile(model);
    Ward ward = RosterModel.of(problem).orElseThrow().ward();
    List<Breach> breaches = Checker.check(ward, ward.plan().orElseThrow());
    double[] point = new double[problem.variables().size()];
    problem.current().forEach((variable, value) -> point[variable] = value);
    boolean valid = breaches.stream().noneMatch(breach -> breach.rule().isHard());
    assertEquals(
        valid, problem.rules().stream().allMatch(row -> row.violation(point) < 1e-9), model);
    if (valid && !problem.objectives().isEmpty()) {
      double penalty = breaches.stream().mapToDouble(Breach::penalty).sum();
      assertEquals(penalty, problem.objectives().get(0).expression().value(point), 1e-9, model);
    }
    return valid;
  }

  private static String model(Random random) {
    int days = 8 + random.nextInt(7);
    String more =
        random.nextBoolean() ? "shift Y { lasts 1 hour }\nshift Z { lasts 2 hours }\n" : "";
    String previous =
        random.nextBoolean() ? "previous P " + row(random, 1 + random.nextInt(4)) : "";
    return "roster R\ndays "
        + days
        + " starting Friday\nshift A { lasts 8 hours }\nshift B { lasts 6 hours }\n"
        + "shift N { from 22:00 to 06:00, rest 1 day after }\n"
        + more
        + "nurse P\nleave up to 9 days\n"
        + previous
        + "plan P "
        + row(random, days);
  }

  /** Now and then a night lacks its rest. */
  private static String row(Random random, int days) {
    List<String> pieces =
        List.of("A", "A", "B", "B", "free", "free", "free,free", "leave", "N,rest", "N,rest");
    return Stream.generate(
            () -> random.nextInt(60) == 0 ? "N" : pieces.get(random.nextInt(pieces.size())))
        .limit(days)
        .flatMap(piece -> Stream.of(piece.split(",", -1)))
        .limit(days)
        .collect(Collectors.joining(", ", "{ ", " }\n"));
  }
}
