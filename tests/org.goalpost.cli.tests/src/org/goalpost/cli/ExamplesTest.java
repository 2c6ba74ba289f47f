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

/**
 * Every example runs with every method that applies to it, and the rest refuse it with a reason.
 */
class ExamplesTest {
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

  /** A run may end on its time limit here; the slow test waits for a solution from each. */
  @ParameterizedTest
  @MethodSource("examples")
  void eachMethodStartsOrSaysWhyNot(Path example) {
    tryAll(example, 0.05, 0.05);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("examples")
  void eachMethodThatAppliesFindsASolution(Path example) {
    tryAll(example, 1, 64);
  }

  /** These two take few models, so the manual names an example for each. */
  @Test
  void replicaAndRatioHaveExamples() {
    Call.solve(Repository.example("farm.goal"), "--method replica --set pattern=proven").exits(0);
    Call.solve(Repository.example("pension.goal"), "--method ratio").exits(0);
  }

  private void tryAll(Path example, double firstSeconds, double lastSeconds) {
    Optional<Problem> convex = convex(example);
    Stream<String> ids =
        Stream.concat(Extensions.methods().all().stream(), Dialogues.installed().all().stream())
            .map(Extension::id);
    assertAll(
        ids.map(
            id ->
                () -> {
                  Call call = run(example, id, firstSeconds);
                  for (double s = 4 * firstSeconds;
                      s <= lastSeconds && call.status() == 1;
                      s *= 4) {
                    call = run(example, id, s);
                  }
                  judge(call, id, convex, lastSeconds > firstSeconds);
                }));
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
