package org.goalpost.domain.supplychain;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.goalpost.core.problem.Linear;
import org.goalpost.domain.supplychain.Network.Hub;
import org.goalpost.model.domain.Values;

/** What a plan costs in each scenario. */
final class Costs {
  /** The parts of the total. */
  enum Part {
    INVESTMENT("investmentCost", "The investment in all open sites."),
    PURCHASE("purchaseCost", "What the suppliers are paid."),
    PROCESSING("processingCost", "The cost of processing at all plants and warehouses."),
    TRANSPORT("transportCost", "The cost of all flows along links."),
    EXPANSION("expansionCost", "The cost of all added capacity."),
    SHORTAGE("shortageCost", "The price of all demand that is not met.");

    final String quantity;
    final String help;

    Part(String quantity, String help) {
      this.quantity = quantity;
      this.help = help;
    }

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Network network;
  private final Decisions plan;

  /** For each site, what a unit costs that leaves it; likewise one that enters it. */
  private final Values[] prices;

  private final Values[] handling;

  Costs(Network network, Decisions plan) {
    this.network = network;
    this.plan = plan;
    prices = new Values[network.sites().size()];
    Arrays.fill(prices, Values.constant(0));
    handling = prices.clone();
    network.sources().forEach(source -> prices[source.node().index()] = source.price());
    network.hubs().forEach(hub -> handling[hub.node().index()] = hub.cost());
  }

  Linear total(int scenario) {
    return sum(List.of(Part.values()), scenario);
  }

  Linear of(Part part, int scenario) {
    return sum(List.of(part), scenario);
  }

  /** The terms come in the order of their variables, so that none has to be sorted. */
  private Linear sum(List<Part> parts, int s) {
    var sum = new Linear.Builder();
    List<Hub> hubs = network.hubs();
    for (int h = 0; h < hubs.size() && parts.contains(Part.INVESTMENT); h++) {
      sum.add(plan.open(h), hubs.get(h).investment().at(0, s));
    }
    chargeFlows(sum, parts, s);
    for (int c = 0; c < network.markets().size() && parts.contains(Part.SHORTAGE); c++) {
      chargeShortage(sum, c, s);
    }
    for (int h = 0; h < hubs.size() && parts.contains(Part.EXPANSION); h++) {
      sum.add(plan.expansion(h, s), hubs.get(h).expansionCost().at(0, s));
    }
    return sum.build();
  }

  private void chargeFlows(Linear.Builder sum, List<Part> parts, int s) {
    boolean purchase = parts.contains(Part.PURCHASE);
    boolean processing = parts.contains(Part.PROCESSING);
    boolean transport = parts.contains(Part.TRANSPORT);
    for (int r = 0; r < network.routes().size() && (purchase || processing || transport); r++) {
      Network.Route route = network.routes().get(r);
      for (int k = 0; k < network.productCount(); k++) {
        charge(sum, purchase, prices[route.from().index()], r, k, s);
        charge(sum, processing, handling[route.to().index()], r, k, s);
        charge(sum, transport, route.cost(), r, k, s);
      }
    }
  }

  private void charge(
      Linear.Builder sum, boolean wanted, Values price, int route, int product, int scenario) {
    double perUnit = wanted ? price.at(product, scenario) : 0;
    if (perUnit != 0) {
      sum.add(plan.flow(route, product, scenario), perUnit);
    }
  }

  private void chargeShortage(Linear.Builder sum, int market, int scenario) {
    Values price = network.markets().get(market).shortagePrice();
    for (int k = 0; k < network.productCount(); k++) {
      sum.add(plan.shortage(market, k, scenario), price.at(k, scenario));
    }
  }
}
