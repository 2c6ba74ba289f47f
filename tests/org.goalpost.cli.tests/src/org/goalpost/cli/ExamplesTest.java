package org.goalpost.cli;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.goalpost.core.method.Method;
import org.goalpost.core.method.Option;
import org.goalpost.core.problem.Goal;
import org.goalpost.core.problem.Nonlinear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.registry.Extension;
import org.goalpost.core.registry.Extensions;
import org.goalpost.engine.ModelFile;
import org.goalpost.language.source.Changes;
import org.goalpost.method.interactive.session.Dialogues;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every example runs with every method that applies to it, and the rest refuse it with a reason.
 */
class ExamplesTest {
  /** A time limit that only a run which hangs will meet. */
  private static final double AGES = 4096;

  private static final Map<String, String> SMALL =
      Map.of("population", "6", "generations", "2", "points", "3");
  private static final Set<String> EVOLUTIONARY = Set.of("hype", "sibea", "ibea", "nsga2", "spea2");

  /** What a method needs of a convex model, as the manual states it. */
  private static final Map<String, Predicate<Problem>> NEEDS = needs();

  @TempDir Path folder;

  private static Map<String, Predicate<Problem>> needs() {
    Map<String, Predicate<Problem>> needs = new HashMap<>();
    BiConsumer<String, Predicate<Problem>> each =
        (ids, need) -> Stream.of(ids.split(" ")).forEach(id -> needs.put(id, need));
    each.accept("lexicographic weighted chebyshev extended meta attainment", p -> true);
    each.accept(String.join(" ", EVOLUTIONARY), p -> true);
    each.accept("payoff front balance", p -> !p.objectives().isEmpty());
    each.accept(
        "fuzzy",
        p -> p.goals().isEmpty() || p.goals().stream().anyMatch(g -> g.limits().isPresent()));
    each.accept("evaluate", p -> !p.current().isEmpty());
    each.accept("rank dea maximin tradeoff", p -> p.alternatives().isPresent());
    each.accept("stem swt nimbus", p -> p.objectives().size() + statements(p.goals()) > 1);
    return needs;
  }

  private static long statements(List<Goal> goals) {
    return goals.stream().map(goal -> goal.name().replaceFirst("\\[.*", "")).distinct().count();
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.walk(Repository.example(""))) {
      return files
          .filter(f -> Desk.isExample(f) && f.toString().endsWith(".goal"))
          .sorted()
          .toList();
    }
  }

  /** With no time at all, how far a run gets cannot depend on the machine. */
  @ParameterizedTest
  @MethodSource("examples")
  void eachMethodStartsOrSaysWhyNotAndCheckAgrees(Path example) {
    forEachMethod(
        example,
        (id, convex) -> {
          Call call = run(example, id, 1e-9);
          judge(call, id, convex, false);
          if (Extensions.methods().find(id).isPresent()) {
            Call check = Call.of("check", example, "--method", id);
            check.exits(call.status() == 2 ? 2 : 0);
            assertTrue(check.status() == 0 || call.err().endsWith(check.err()), id + ": " + check);
          }
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"depots", "dtlz2", "farm", "knapsack", "vans", "workshop"})
  void eachMethodThatAppliesSolvesASmallExample(String name) {
    Path example = Repository.example(name + ".goal");
    forEachMethod(example, (id, convex) -> judge(run(example, id, AGES), id, convex, true));
  }

  /** Some would search for long, so each gets only as much time as its first solution takes. */
  @Tag("slow")
  @ParameterizedTest
  @MethodSource("examples")
  void eachMethodThatAppliesFindsASolution(Path example) {
    forEachMethod(
        example,
        (id, convex) -> {
          Call call = run(example, id, 1);
          for (double seconds = 4; seconds <= AGES && ranOutOfTime(call); seconds *= 4) {
            call = run(example, id, seconds);
          }
          judge(call, id, convex, true);
        });
  }

  private static boolean ranOutOfTime(Call call) {
    return call.status() == 1 && call.text("status").equals("stopped");
  }

  @Test
  void checkTakesWhatChangesARun() {
    Path farm = Repository.example("farm.goal");
    Call.of("check", farm, "--method", "replica", "--set", "pattern=proven").exits(0);
    Call.of("check", farm, "--method", "replica", "--set", "pattern=none").isRefusedWith("none");
    Call.of("check", farm, "--where", "nothing <= 1").isRefusedWith("nothing");
    Call.of("check", Repository.example("knapsack.goal"), "--solver", "glop")
        .isRefusedWith("no integer variables");
  }

  /** These two take few models, so the manual names an example for each. */
  @Test
  void replicaAndRatioHaveExamples() {
    Call.solve(Repository.example("farm.goal"), "--method replica --set pattern=proven").exits(0);
    Call.solve(Repository.example("pension.goal"), "--method ratio").exits(0);
  }

  private static void forEachMethod(Path example, BiConsumer<String, Optional<Problem>> trial) {
    Optional<Problem> convex = convex(example);
    assertAll(
        Stream.concat(Extensions.methods().all().stream(), Dialogues.installed().all().stream())
            .map(Extension::id)
            .map(id -> () -> trial.accept(id, convex)));
  }

  private static void judge(Call call, String id, Optional<Problem> convex, boolean mustFind) {
    String story = id + ": " + call;
    boolean refused = call.status() == 2;
    if (NEEDS.containsKey(id)) {
      boolean applies = convex.map(NEEDS.get(id)::test).orElse(EVOLUTIONARY.contains(id));
      assertEquals(applies, !refused, story);
    }
    if (refused) {
      call.isRefusedWith();
      assertTrue(call.err().lines().count() >= 2, "a cause, and then what to do. " + story);
    } else if (call.status() == 1 && !mustFind) {
      assertEquals("stopped", call.text("status"), story);
    } else {
      assertEquals(0, call.status(), story);
      assertFalse(call.solutions().isEmpty(), story);
    }
  }

  private Call run(Path example, String id, double seconds) {
    List<Object> words = new ArrayList<>();
    Optional<Extension<Method>> method = Extensions.methods().find(id);
    if (method.isPresent()) {
      words.addAll(List.of("solve", example));
      for (Option<?> option : method.get().call(Method::options)) {
        if (SMALL.containsKey(option.name())) {
          words.addAll(List.of("--set", option.name() + "=" + SMALL.get(option.name())));
        }
      }
    } else {
      words.addAll(List.of("explore", example, "--session", folder.resolve(id + seconds)));
    }
    words.addAll(List.of("--method", id, "--time-limit", seconds, "--threads", 1, "--json"));
    return Call.of(words.toArray());
  }

  private static Optional<Problem> convex(Path example) {
    Problem problem = ModelFile.open(example).compileFor("hype", Changes.NONE);
    boolean nonlinear =
        problem.objectives().stream().anyMatch(aim -> aim.expression() instanceof Nonlinear);
    return nonlinear ? Optional.empty() : Optional.of(problem);
  }
}
