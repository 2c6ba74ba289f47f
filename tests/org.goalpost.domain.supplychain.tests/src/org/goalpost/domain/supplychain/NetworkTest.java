package org.goalpost.domain.supplychain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkTest {
  private static final String TIERS =
      """
      supply chain Tiers
      products {red, white}
      supplier S { supply [100, 4] by product, cost 1 }
      plant P { existing, capacity 12, needs [1, 2] by product, cost 2, expansion 4 at 3 }
      warehouse W { investment 5 }
      warehouse V { investment 500 }
      customer C { demand [red: 10, white: 5] by product, shortage [50, 40] by product }
      link S -> P
      link P -> W cost 1
      link P -> V
      link W -> C
      link V -> C
      minimize cost: totalCost
      """;

  @Test
  void aPlanIsShownInThePlannersWords() {
    // 16 of capacity take 10 red and 3 white. Each unit costs 1 + 2 + 1, and 2 white fall short.
    Solution plan = Plans.best(TIERS);
    assertEquals(Map.of("open", "W"), plan.summary());
    assertEquals(
        List.of(
            "part|cost",
            "investment|5",
            "purchase|13",
            "processing|26",
            "transport|13",
            "expansion|12",
            "shortage|80",
            "total|149"),
        Plans.rows(plan, "costs"));
    assertEquals(
        List.of(
            "site|kind|open|investment|capacity|use",
            "P|existing plant|yes|0|12|16",
            "W|warehouse|yes|5||13",
            "V|warehouse|no|||"),
        Plans.rows(plan, "sites"));
    assertEquals(
        List.of("site|used|capacity|expansion", "S|13|104|", "P|16|16|4", "W|13||"),
        Plans.rows(plan, "usage"));
    assertEquals(
        List.of("customer|product|demand|delivered|shortage", "C|white|5|3|2"),
        Plans.rows(plan, "shortages"));
    assertEquals(
        List.of("from|to|product|quantity", "S|P|red|10", "S|P|white|3"),
        Plans.rows(plan, "flows").subList(0, 3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open[P] + open[W] + open[V]                       | 2
          flow[P, W] + flow[P, W, white]                    | 16
          sum(flow[s, C] for s in Sites)                    | 13
          inflow[C, red] + outflow[S] + used[P] + expansion | 43
          shortage + shortage[C] + shortage[C, red]         | 4
          demand * open[W] + demand[C, white]               | 20
          investmentCost + shortageCost + count(Warehouses) | 87
          """)
  void theVocabularyMeansWhatItSays(String formula, double value) {
    assertEquals(
        value, Plans.best(TIERS + "minimize probe: " + formula).objectives().get("probe"), 1e-5);
  }

  @Test
  void theUsersNamesHideTheVocabulary() {
    Solution plan =
        Plans.best(
            "supply chain M; param demand = 3; supplier S { supply 1 }; customer C { demand demand, shortage 1 }; "
                + "link S -> C; minimize shortage: shortage; constraint c: shortage[C] <= demand");
    assertEquals(2, plan.objectives().get("shortage"), 1e-9);
  }

  @Test
  void withoutAPriceAShortageIsForbidden() {
    String text =
        "supply chain M; supplier S { reliability 0.5 }; customer C { demand 3%s }; link S -> C; minimize m: mean(totalCost)";
    assertEquals(Status.INFEASIBLE, Plans.solve(Plans.compile(text.formatted("")), "").status());
    assertEquals(
        List.of(
            "scenario|probability|cost|demand|shortage", "normal|0.5|0|3|0", "S fails|0.5|6|3|3"),
        Plans.rows(Plans.best(text.formatted(", shortage 2")), "scenarios"));
  }

  @Test
  void goodsThatNeedNoCapacityStillNeedAnOpenSite() {
    String text =
        "supply chain M; supplier S; plant P { investment 7, capacity 1, needs 0 }; customer C { demand 3 }; "
            + "link S -> P; link P -> C; minimize m: totalCost";
    assertEquals(7, Plans.best(text).objectives().get("m"), 1e-9);
  }

  @Test
  void moneyThatBuysAnotherObjectiveIsNotWaste() {
    String text =
        "supply chain M; scenarios e { a, b }; supplier S; customer C { demand [1, 3] by e, shortage 1 }; "
            + "link S -> C cost 5; minimize unmet: mean(shortage); minimize %s; minimize %s";
    String cost = "cost: mean(totalCost)";
    String spread = "spread: variance(totalCost)";
    assertFalse(Plans.best(text.formatted(cost, spread)).tables().containsKey("waste"));
    assertEquals(
        List.of("scenario|probability|cost|cheapest|waste", "a|0.5|15|5|10", "b|0.5|15|15|0"),
        Plans.rows(Plans.best(text.formatted(spread, cost)), "waste"));
  }

  @Test
  void candidatesThatSayNothingAreClosedToday() {
    assertEquals(
        Map.of(0, 1.0, 1, 0.0),
        Plans.compile("supply chain M; plant P { current 1 }; plant Q").current());
    assertEquals(Map.of(), Plans.compile("supply chain M; plant P; plant Q").current());
  }

  @Test
  void aHalfDrawnNetworkOnlyWarns() {
    Problem problem =
        Plans.compile(
            "supply chain M; supplier S; plant P; warehouse W; customer C; link P -> C; link S -> W");
    assertEquals(
        List.of(
            "the model has no objective and no goal",
            "nothing from 'S' can reach a customer",
            "no supplier's goods can reach 'P'",
            "nothing from 'W' can reach a customer",
            "no supplier's goods can reach 'C'",
            "'C' has no demand"),
        problem.warnings().stream().map(Diagnostic::cause).toList());
    assertEquals(List.of(), Plans.compile("supply chain M").variables());
  }

  /** The same random data in the network's words, and as Azaron's equations written out. */
  @Test
  void aNetworkEqualsItsEquations() {
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed * 7919L);
      String data =
          "scenarios e { low 0.3, high 0.7 }; set K = {k1, k2}; set H = {P1, P2, W}; set C = {C1, C2}; "
              + ("param d[C, K, e] = "
                  + list(random, 20, 2, 2, 2)
                  + "; param h[C, K] = "
                  + list(random, 90, 2, 2))
              + ("; param c[H] = "
                  + list(random, 200, 3)
                  + "; param m[H, e] = "
                  + list(random, 60, 3, 2))
              + ("; param r[H, K] = "
                  + list(random, 3, 3, 2)
                  + "; param q[H, K, e] = "
                  + list(random, 9, 3, 2, 2))
              + ("; param s[K] = "
                  + list(random, 30, 2)
                  + "; param t[H, C] = "
                  + list(random, 15, 3, 2)
                  + "; ");
      String risk =
          List.of("mean(T)", "worst(T)", "cvar(T, 0.8)", "mean(T) + downside(T, 900)")
              .get(seed % 4);
      double expected =
          Plans.best("model M; " + data + EQUATIONS + "minimize f: " + risk).objectives().get("f");
      double found =
          Plans.best(
                  "supply chain M; " + data + network() + "let T = totalCost; minimize f: " + risk)
              .objectives()
              .get("f");
      assertEquals(expected, found, 1e-7 * expected, "seed " + seed);
    }
  }

  private static final String EQUATIONS =
      """
      scenarios a { works 0.8, fails 0.2 }
      set P = {P1, P2}
      var y[H] binary
      var bought[P, K] per scenario >= 0
      var stored[P, K] per scenario >= 0
      var sent[H, C, K] per scenario >= 0
      var z[C, K] per scenario >= 0
      var more[H] per scenario >= 0
      let arrives[j in H, k in K] = if(j == W, sum(stored[p, k] for p in P), bought[j, k])
      constraint balance[j in H, k in K]:
        arrives[j, k] == sum(sent[j, i, k] for i in C) + if(j == W, 0, stored[j, k])
      constraint demand[i in C, k in K]: sum(sent[j, i, k] for j in H) + z[i, k] >= d[i, k, e]
      constraint supply[k in K]: sum(bought[p, k] for p in P) <= if(a == works, s[k], 0)
      constraint capacity[j in H]: sum(r[j, k] * arrives[j, k] for k in K) <= m[j, e] * y[j] + more[j]
      constraint expansion[j in H]: more[j] <= 10 * y[j]
      constraint road[j in H, i in C]: sum(sent[j, i, k] for k in K) <= 15
      let T = sum(c[j] * y[j] + 4 * more[j] for j in H) + sum(2 * bought[p, k] for p in P, k in K)
        + sum(q[j, k, e] * arrives[j, k] for j in H, k in K) + sum(h[i, k] * z[i, k] for i in C, k in K)
        + sum(t[j, i] * sent[j, i, k] for j in H, i in C, k in K)
      """;

  private static String network() {
    String hub =
        "{ investment c[@], capacity m[@, e], needs r[@, product], cost q[@, product, e], expansion 10 at 4 }; "
            + "link @ -> C1 cost t[@, C1] capacity 15; link @ -> C2 cost t[@, C2] capacity 15; ";
    String customer = "customer @ { demand d[@, product, e], shortage h[@, product] }; ";
    return "products K; supplier A { supply s, cost 2, reliability 0.8 }; "
        + ("plant P1 " + hub.replace("@", "P1") + "plant P2 " + hub.replace("@", "P2"))
        + ("warehouse W "
            + hub.replace("@", "W")
            + customer.replace("@", "C1")
            + customer.replace("@", "C2"))
        + "link A -> P1; link A -> P2; link P1 -> W; link P2 -> W; ";
  }

  private static String list(Random random, int most, int... sizes) {
    return sizes.length == 0
        ? Integer.toString(1 + random.nextInt(most))
        : Stream.generate(() -> list(random, most, Arrays.copyOfRange(sizes, 1, sizes.length)))
            .limit(sizes[0])
            .toList()
            .toString();
  }
}
