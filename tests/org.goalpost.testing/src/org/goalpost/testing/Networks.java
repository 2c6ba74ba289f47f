package org.goalpost.testing;

import java.util.LinkedHashSet;
import java.util.Random;
import java.util.Set;

/** Made-up supply chains of any size. */
public final class Networks {
  private Networks() {}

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
