package org.goalpost.method.interactive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.goalpost.core.interactive.Bar;
import org.goalpost.core.method.Candidate;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;
import org.goalpost.testing.Enumeration;
import org.goalpost.testing.InstalledSolvers;

/**
 * Random dialogues on small integer problems, with maximised objectives, negative values, constant
 * objectives and scales from 1e-9 to 1e9. Plans are judged in whole numbers, before any scaling.
 */
@PropertyDefaults(tries = 30, shrinking = ShrinkingMode.OFF)
class EnumerationTest {
  private static final double[] SCALES = {1e-9, 1e-4, 1, 1, 1e4, 1e9};
  private static final int STEPS = 3;

  record Trial(long seed, String solver) {}

  @Provide
  Arbitrary<Trial> trials() {
    List<String> solvers = InstalledSolvers.integer();
    return Arbitraries.randomValue(
        random -> new Trial(random.nextLong(), solvers.get(random.nextInt(solvers.size()))));
  }

  @Property(seed = "1")
  void stemKeepsItsBoundsAndIsNearestToTheIdeal(@ForAll("trials") Trial trial) {
    Game game = new Game(trial, "stem", Map.of());
    double[] ideal = game.each(j -> game.unscaled(j, game.bar(j).ideal()));
    double[] ranges = game.each(j -> game.unscaled(j, game.bar(j).nadir()) - ideal[j]);
    if (Arrays.stream(ranges).allMatch(range -> range > 0.5)) {
      game.assertLeast(
          f -> max(game.each(j -> (f[j] - ideal[j]) / ranges[j])), game.each(j -> 1e6));
    }
    relaxAtRandom(game);
  }

  @Property(seed = "2")
  void classicStemKeepsItsBounds(@ForAll("trials") Trial trial) {
    relaxAtRandom(new Game(trial, "stem", Map.of("weights", "classic")));
  }

  @Property(seed = "3")
  void swtFindsTheBestPrimaryWithinItsBounds(@ForAll("trials") Trial trial) {
    Game game = new Game(trial, "swt", Map.of());
    for (int step = 0; step < 2 * STEPS; step++) {
      if (step % 3 == 2) {
        double[] some = game.plans.get(game.random.nextInt(game.plans.size()));
        double[] limits = game.each(j -> j == 0 ? 1e6 : some[j] + game.random.nextInt(2) / 2.0);
        game.say("limit", j -> j == 0 ? "" : "to " + game.scaled(j, limits[j]));
        game.assertLeast(f -> f[0], limits);
      } else {
        game.say("score", j -> j == 0 ? "" : String.valueOf(game.random.nextInt(21) - 10));
        game.assertLeast(
            f -> f[0],
            game.each(j -> j == 0 ? 1e6 : game.unscaled(j, game.bar(j).limit().orElseThrow())));
      }
    }
  }

  @Property(seed = "4")
  void nimbusKeepsTheClassification(@ForAll("trials") Trial trial) {
    Game game = new Game(trial, "nimbus", Map.of());
    for (int step = 0; step < STEPS && game.improvable().length > 0; step++) {
      double[] now = game.now();
      int better = game.improvable()[game.random.nextInt(game.improvable().length)];
      int worse = (better + 1 + game.random.nextInt(now.length - 1)) % now.length;
      boolean free = game.random.nextBoolean();
      double bound = free ? 1e6 : now[worse] + 1 + game.random.nextInt(15);
      String gain =
          game.random.nextBoolean()
              ? "improve"
              : "improve to " + game.scaled(better, now[better] - 1);
      String loss = free ? "free" : "relax to " + game.scaled(worse, bound);
      game.say("classify", j -> j == better ? gain : j == worse ? loss : "keep");
      game.assertLeast(f -> f[better], game.each(j -> j == worse ? bound : now[j]));
      if (game.talk.solutions().size() > 1) {
        game.talk.say("between from 1, to 2, count 2");
        game.assertAllNondominated();
      }
    }
  }

  private static void relaxAtRandom(Game game) {
    for (int step = 0; step < STEPS && game.improvable().length > 0; step++) {
      double[] now = game.now();
      int better = game.improvable()[game.random.nextInt(game.improvable().length)];
      int worse = (better + 1 + game.random.nextInt(now.length - 1)) % now.length;
      double[] limits = game.each(j -> now[j] + (j == worse ? 1 + game.random.nextInt(15) : 0));
      game.say("relax", j -> j == worse ? "to " + game.scaled(j, limits[j]) : "");
      assertTrue(Game.keeps(game.now(), limits));
    }
  }

  private static double max(double[] values) {
    return Arrays.stream(values).max().orElseThrow();
  }

  private static final class Game {
    final Random random;
    final List<Linear> losses = new ArrayList<>();
    final List<Double> factors = new ArrayList<>();
    final List<double[]> plans;
    final Talk talk;

    Game(Trial trial, String method, Map<String, String> options) {
      random = new Random(trial.seed);
      Problem.Builder model = Problem.builder("Random");
      IntStream.range(0, 4).forEach(i -> model.variable(Variable.whole("x" + i, -1, 2)));
      Linear usage = Linear.dense(random.ints(4, 1, 5).asDoubleStream().toArray());
      model.constraint(Constraint.atMost("stock", usage, 2 + random.nextInt(10)));
      int count = 2 + random.nextInt(3);
      int constant = random.nextInt(4 * count);
      for (int j = 0; j < count; j++) {
        Linear row = Linear.dense(random.ints(4, -9, 10).asDoubleStream().toArray());
        losses.add((j == constant ? Linear.ZERO : row).plus(random.nextInt(201) - 100));
        factors.add(SCALES[random.nextInt(SCALES.length)] * (random.nextBoolean() ? 1 : -1));
        Linear shown = losses.get(j).times(factors.get(j));
        model.objective(
            factors.get(j) > 0
                ? Objective.minimize("f" + j, shown)
                : Objective.maximize("f" + j, shown));
      }
      plans = Enumeration.solutions(model.build()).stream().map(this::lossesAt).toList();
      talk = new Talk(model.build(), method, trial.solver, options);
      assertAllNondominated();
    }

    static boolean keeps(double[] plan, double[] limits) {
      return IntStream.range(0, plan.length).allMatch(j -> plan[j] <= limits[j] + 1e-6);
    }

    double[] each(IntToDoubleFunction value) {
      return IntStream.range(0, losses.size()).mapToDouble(value).toArray();
    }

    double[] lossesAt(double[] point) {
      return each(j -> losses.get(j).value(point));
    }

    double[] now() {
      return lossesAt(talk.stage.findings().candidates().get(0).point());
    }

    Bar bar(int j) {
      return talk.stage.bars().get(j);
    }

    double scaled(int j, double loss) {
      return loss * factors.get(j);
    }

    double unscaled(int j, double value) {
      return value / factors.get(j);
    }

    int[] improvable() {
      double[] now = now();
      return IntStream.range(0, now.length)
          .filter(j -> plans.stream().anyMatch(plan -> plan[j] < now[j]))
          .toArray();
    }

    void say(String verb, IntFunction<String> value) {
      List<String> parts = new ArrayList<>();
      for (int j = 0; j < losses.size(); j++) {
        String text = value.apply(j);
        if (!text.isEmpty()) {
          parts.add("f" + j + " " + text);
        }
      }
      talk.say(verb + " " + String.join(", ", parts));
      assertAllNondominated();
    }

    void assertLeast(ToDoubleFunction<double[]> measure, double[] limits) {
      assertTrue(keeps(now(), limits), "breaks a bound");
      double least =
          plans.stream().filter(p -> keeps(p, limits)).mapToDouble(measure).min().orElseThrow();
      assertEquals(least, measure.applyAsDouble(now()), 1e-9);
    }

    void assertAllNondominated() {
      List<Candidate> shown = talk.stage.findings().candidates();
      for (Candidate candidate : shown) {
        double[] own = lossesAt(candidate.point());
        assertTrue(candidate.isProved(), talk.run.warnings()::toString);
        assertTrue(
            plans.stream().noneMatch(plan -> keeps(plan, own) && !Arrays.equals(plan, own)),
            () -> candidate.label() + " is dominated");
      }
      long distinct =
          shown.stream().map(c -> Arrays.toString(lossesAt(c.point()))).distinct().count();
      assertEquals(shown.size(), distinct, "duplicates");
    }
  }
}
