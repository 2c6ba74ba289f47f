package org.goalpost.domain.supplychain;

import java.util.List;
import java.util.Random;

/**
 * Small seeded networks that use every feature: some have no plan, many only under some designs.
 */
final class RandomNetwork {
  private final Random random;
  private final StringBuilder text = new StringBuilder("supply chain Random\n");
  private final double money;
  private final double goods;

  private RandomNetwork(long seed) {
    random = new Random(seed * 7919);
    money = List.of(1.0, 1.0, 1e-3, 1e4).get(random.nextInt(4));
    goods = List.of(1.0, 1.0, 1e-2, 1e3).get(random.nextInt(4));
  }

  /** Without objectives. Its param {@code budget} is near a usual cost. */
  static String text(long seed) {
    return new RandomNetwork(seed).write();
  }

  private String write() {
    line("products {a, b}");
    line("scenarios year { lean 0.2, usual 0.5, rich 0.3 }");
    line("param budget = " + 3000 * money * goods);
    line("supplier S0 { cost " + price(8, 14) + " }");
    line(
        "supplier S1 { supply " + amount(30, 90) + ", cost " + price(0, 5) + ", reliability 0.8 }");
    for (int h = 0; h < 5; h++) {
      facility(h);
    }
    for (int c = 0; c < 4; c++) {
      String demands =
          "[" + amount(0, 10) + ", " + amount(5, 20) + ", " + amount(10, 30) + "] by year";
      line(
          "customer C"
              + c
              + " { demand "
              + demands
              + maybe(0.5, ", shortage " + price(20, 90))
              + " }");
    }
    for (int h = 0; h < 3; h++) {
      link("S0", "F" + h, 1);
      link("S1", "F" + h, 0.7);
      link("F" + h, "F3", 0.7);
      link("F" + h, "F4", 0.7);
    }
    for (int h = 0; h < 5; h++) {
      for (int c = 0; c < 4; c++) {
        link("F" + h, "C" + c, 0.7);
      }
    }
    line(maybe(0.3, "constraint service: shortage <= 0.2 * demand"));
    line(maybe(0.3, "constraint few: sum(open[f] for f in Facilities) <= 3"));
    // More than any customer needs, so the best plan delivers too much.
    line(maybe(0.3, "constraint busy: outflow[F0, a] >= " + 70 * goods + " * open[F0]"));
    return text.toString();
  }

  private void facility(int h) {
    String investment =
        random.nextInt(6) == 0 ? "existing" : "investment " + goods * price(50, 600);
    String capacity =
        ", capacity "
            + amount(40, 160)
            + maybe(0.4, ", expansion " + amount(10, 40) + " at " + price(1, 9));
    // A subsidy can make it pay to deliver too much.
    boolean limited = random.nextInt(5) > 0;
    double least = limited && random.nextInt(8) == 0 ? -30 : 0;
    String cost =
        ", cost ["
            + price(least, 3)
            + ", "
            + price(least, 4)
            + ", "
            + price(least, 5)
            + "] by year";
    String needs = maybe(0.3, ", needs [1, 1.5] by product");
    line(
        (h < 3 ? "plant F" : "warehouse F")
            + h
            + " { "
            + investment
            + (limited ? capacity : "")
            + cost
            + needs
            + " }");
  }

  private void link(String from, String to, double chance) {
    line(
        maybe(
            chance,
            "link "
                + from
                + " -> "
                + to
                + " cost "
                + price(0, 9)
                + maybe(0.2, " capacity " + amount(10, 80))));
  }

  private double price(double least, double most) {
    return money * Math.rint(10 * random.nextDouble(least, most)) / 10;
  }

  private double amount(int least, int most) {
    return goods * random.nextInt(least, most);
  }

  private String maybe(double chance, String part) {
    return random.nextDouble() < chance ? part : "";
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
