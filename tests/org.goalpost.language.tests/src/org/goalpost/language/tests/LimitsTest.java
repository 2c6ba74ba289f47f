package org.goalpost.language.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goalpost.core.problem.Problem;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.Limit;
import org.junit.jupiter.api.Test;

class LimitsTest {
  private static void assertRefused(Limit limit, String text) {
    String cause =
        assertTimeoutPreemptively(Duration.ofMinutes(2), () -> Models.errors(text)).get(0).cause();
    assertEquals(limit.exceeded(), cause);
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "\n", "\n"));
  }

  @Test
  void aLongTextIsRefusedUnparsed() {
    assertRefused(Limit.CHARACTERS, "model M //" + "x".repeat(Limit.CHARACTERS.most()));
    assertRefused(Limit.WORDS, "model M\nparam p = 1" + "+1".repeat(Limit.WORDS.most() / 2));
  }

  @Test
  void bracketsNestUpToTheLimitAndNoFurther() {
    int most = Limit.BRACKETS.most();
    IntFunction<String> nested =
        depth -> "model M; param p = " + "abs(".repeat(depth) + "-1" + ")".repeat(depth);
    assertEquals(
        Map.of("", 1.0), Models.parse(nested.apply(most)).compile().parameter("p").orElseThrow());
    assertTrue(
        Models.errors(nested.apply(most + 1)).get(0).cause().contains("nested more than 50"));
    assertTrue(Models.errors(nested.apply(20_000)).get(0).cause().contains("nested more than 50"));
  }

  @Test
  void aLongSumOrChainOfNamesDoesNotExhaustTheStack() {
    Problem sum = Models.compile("var x; minimize m: x" + " + x".repeat(5_000));
    assertEquals("5001 x", Models.terms(sum, sum.objectives().get(0).expression()));
    Problem chain =
        Models.compile("param p0 = 0" + lines(1000, i -> "param p" + (i + 1) + " = 1 + p" + i));
    assertEquals(Map.of("", 1000.0), chain.parameter("p1000").orElseThrow());
    assertRefused(
        Limit.DEFINITIONS,
        "model M" + lines(1000, i -> "param p" + i + " = p" + (i + 1)) + "param p1000 = 0");
  }

  @Test
  void sizesAreRefusedBeforeTheyAreBuilt() {
    assertRefused(Limit.VARIABLES, "model M; var x[1..10000, 1..10000]");
    assertRefused(Limit.VALUES, "model M; param p[1..10000, 1..10000] = 1");
    assertRefused(Limit.ITERATORS, "model M; var x[1..1" + ", 1..1".repeat(60) + "]");
    assertRefused(Limit.SCENARIOS, "model M" + lines(70, i -> "scenarios e" + i + " { a, b }"));
    assertRefused(
        Limit.SCENARIOS,
        "supply chain M" + lines(20, i -> "supplier S" + i + " { reliability 0.9 }"));
    assertRefused(
        Limit.SCENARIO_VARIABLES,
        "supply chain M; products 1..100000; customer C { demand 1, shortage 1 }"
            + lines(8, i -> "scenarios e" + i + " { a, b }"));
  }

  @Test
  void anInterruptEndsTheWork() {
    ParsedModel model = Models.parse("model M; param p = sum(i for i in 1..30000, j in 1..30000)");
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, model::compile);
    } finally {
      assertTrue(Thread.interrupted());
    }
  }
}
