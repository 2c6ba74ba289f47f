package org.goalpost.method.front.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Result;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A network's front does not depend on the units of its money and its goods. */
class UnitsTest {
  @ParameterizedTest
  @CsvSource({"2, 0.001, 1000", "15, 10, 10000", "3, 10000, 1"})
  void theEndsOfAFrontScaleWithTheUnits(int seed, double money, double goods) {
    List<List<Double>> plain = ends(network(seed, 1, 1));
    List<List<Double>> scaled = ends(network(seed, money, goods));
    for (int end = 0; end < 2; end++) {
      double cost = plain.get(end).get(0);
      assertEquals(cost, scaled.get(end).get(0) / (money * goods), 1e-7 * cost);
    }
  }

  private static List<List<Double>> ends(Problem network) {
    Result front = Fronts.solve(network, "", 1, Map.of("points", "7"));
    assertEquals(Status.OPTIMAL, front.status());
    return List.of(Fronts.points(front).get(0), Fronts.points(front).get(6));
  }

  private static Problem network(int seed, double money, double goods) {
    Random random = new Random(seed);
    String text =
        """
        supply chain Random
        scenarios year { a 0.2, b 0.5, c 0.3 }
        supplier S0 { supply goods * <200 300>, reliability 0.9 }
        supplier S1 { supply goods * <200 300> }
        """
            + thrice(
                "plant P# { investment money * goods * <1000 5000>, capacity goods * <100 200>, cost money * <5 9> }\n")
            + thrice(
                "customer C# { demand [goods * <90 90>, goods * <60 60>, goods * <30 40>] by year, shortage money * <60 90> }\n")
            + thrice(
                Stream.of("S0 -> P#", "S1 -> P#", "P# -> C0", "P# -> C1", "P# -> C2")
                    .map(ends -> "link " + ends + " cost money * <1 20>\n")
                    .collect(Collectors.joining()))
            + "minimize cost: mean(totalCost)\n"
            + "minimize spread: variance(totalCost)\n"
            + "minimize tail: cvar(totalCost, 0.8)\n"
            + ("param money = " + money + "\nparam goods = " + goods + "\n");
    // <a b> is a whole number from a, below a + b.
    String drawn =
        Pattern.compile("<(\\d+) (\\d+)>")
            .matcher(text)
            .replaceAll(
                m ->
                    Integer.toString(
                        Integer.parseInt(m.group(1))
                            + random.nextInt(Integer.parseInt(m.group(2)))));
    return ParsedModel.of(ModelText.of(drawn)).compile();
  }

  private static String thrice(String line) {
    return Stream.of("0", "1", "2").map(i -> line.replace("#", i)).collect(Collectors.joining());
  }
}
