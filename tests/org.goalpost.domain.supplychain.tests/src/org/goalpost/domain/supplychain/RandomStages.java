package org.goalpost.domain.supplychain;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Small seeded two-stage models that are no networks. Costs, terms and limits all vary by scenario,
 * some rules are equations, and a design may be real, whole or binary.
 */
final class RandomStages {
  private static final List<String> DESIGNS =
      List.of("binary", "integer >= -3 <= 9", ">= 0 <= 20", ">= -10 <= 10", ">= 0");
  private static final List<String> RECOURSES = List.of(">= 0 <= 30", ">= -5 <= 5", ">= 2 <= 12");

  private final Random random;
  private final StringBuilder text = new StringBuilder("model Random\n");
  private int params;

  private RandomStages(long seed) {
    random = new Random(seed * 7919);
  }

  /** Without objectives, but with a {@code totalCost} and a {@code budget}. */
  static String text(long seed) {
    return new RandomStages(seed).write();
  }

  private String write() {
    line("scenarios year { a 0.001, b 0.199, c 0.3, d 0.15, e 0.35 }");
    line("param budget = " + random.nextInt(-100, 100));
    IntStream.range(0, 4).forEach(k -> line("var x" + k + " " + one(DESIGNS)));
    IntStream.range(0, 5).forEach(j -> line("var y" + j + " " + one(RECOURSES) + " per scenario"));
    var cost = new StringBuilder(sum(4, k -> random.nextInt(1, 9) + " * x" + k));
    cost.append(" + ").append(sum(5, j -> figure(-4, 9) + " * y" + j));
    for (int i = 0; i < 4; i++) {
      String row =
          sum(4, k -> figure(-3, 4) + " * x" + k) + " + " + sum(5, j -> figure(-2, 4) + " * y" + j);
      if (random.nextBoolean()) {
        line("var over" + i + " >= 0 per scenario\nvar under" + i + " >= 0 per scenario");
        row += " + under" + i + " - over" + i;
        cost.append(" + 20 * under" + i + " + 15 * over" + i);
      }
      line(
          "constraint r"
              + i
              + ": "
              + row
              + " "
              + one(List.of("<=", ">=", "=="))
              + " "
              + figure(0, 40));
    }
    line("let totalCost = " + cost);
    return text.toString();
  }

  /** One in three varies by scenario. */
  private String figure(int least, int most) {
    if (random.nextInt(3) > 0) {
      return "(" + random.nextInt(least, most) + ")";
    }
    line("param p" + ++params + "[year] = " + random.ints(5, least, most).boxed().toList());
    return "p" + params + "[year]";
  }

  private static String sum(int count, IntFunction<String> term) {
    return IntStream.range(0, count).mapToObj(term).collect(Collectors.joining(" + "));
  }

  private String one(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
