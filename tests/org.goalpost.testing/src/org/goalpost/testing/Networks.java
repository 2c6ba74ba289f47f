package org.goalpost.testing;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Random;
import java.util.Set;

/** Made-up supply chains of any size. */
public final class Networks {
  private Networks() {}

  /**
   * Capacitated facility location after Cornuejols, Sridharan and Thizy (1991), without objectives.
   * Sites and customers lie at random in a square, every site is linked to every customer, and all
   * sites together can meet three times the mean demand. Each demand is lognormal, times a
   * lognormal market that all share, and may fall short at a price.
   */
  public static String facilities(int sites, int customers, int scenarios, long seed) {
    var random = new Random(seed);
    double[] places = random.doubles(2L * (sites + customers)).toArray();
    int[] demands = random.ints(customers, 5, 36).toArray();
    double[] sizes = random.doubles(sites, 10, 160).toArray();
    double scale = 3.0 * Arrays.stream(demands).sum() / Arrays.stream(sizes).sum();
    var text = new StringBuilder("supply chain Facilities\n");
    text.append("sample " + scenarios + " { replications 0, check 0 }\n");
    text.append("param market = lognormal(1, 0.2)\nsupplier Source\n");
    for (int i = 0; i < sites; i++) {
      long capacity = Math.round(scale * sizes[i]);
      long investment =
          Math.round(random.nextDouble(90) + random.nextDouble(100, 110) * Math.sqrt(capacity));
      text.append(
          "plant P" + i + " { investment " + investment + ", capacity " + capacity + " }\n");
      text.append("link Source -> P" + i + "\n");
    }
    for (int j = 0; j < customers; j++) {
      String demand = "market * lognormal(" + demands[j] + ", " + demands[j] / 4.0 + ")";
      text.append("customer C" + j + " { demand " + demand + ", shortage 30 }\n");
    }
    for (int i = 0; i < sites; i++) {
      for (int j = 0; j < customers; j++) {
        int c = sites + j;
        double distance =
            Math.hypot(places[2 * i] - places[2 * c], places[2 * i + 1] - places[2 * c + 1]);
        text.append(
            "link P" + i + " -> C" + j + " cost " + Math.round(1000 * distance) / 100.0 + "\n");
      }
    }
    return text.toString();
  }

  /** A network in four tiers, with ten links for each site, between sites chosen at random. */
  public static String random(int sites) {
    String[] kinds = {"supplier", "plant", "warehouse", "customer"};
    String[] bodies = {
      "supply 900",
      "investment 9000, capacity 700",
      "investment 4000, capacity 500",
      "demand 40, shortage 900"
    };
    int[] sizes = {sites / 10, sites / 10, sites / 5, sites - 2 * (sites / 10) - sites / 5};
    var text = new StringBuilder("supply chain Large\n");
    for (int tier = 0; tier < 4; tier++) {
      for (int i = 0; i < sizes[tier]; i++) {
        text.append(kinds[tier] + " " + kinds[tier] + i + " { " + bodies[tier] + " }\n");
      }
    }
    var random = new Random(1);
    Set<String> links = new LinkedHashSet<>();
    while (links.size() < 10 * sites) {
      int tier = Math.min(2, random.nextInt(5));
      links.add(
          kinds[tier]
              + random.nextInt(sizes[tier])
              + " -> "
              + kinds[tier + 1]
              + random.nextInt(sizes[tier + 1]));
    }
    links.forEach(link -> text.append("link " + link + " cost " + (1 + random.nextInt(99)) + "\n"));
    return text + "minimize cost: mean(totalCost)\n";
  }
}
