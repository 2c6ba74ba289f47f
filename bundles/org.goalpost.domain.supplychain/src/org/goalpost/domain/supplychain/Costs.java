package org.goalpost.domain.supplychain;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.goalpost.core.problem.Linear;
import org.goalpost.domain.supplychain.Network.Hub;
import org.goalpost.domain.supplychain.Network.Market;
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
  private final Map<Integer, Linear> totals = new ConcurrentHashMap<>();

  Costs(Network network, Decisions plan) {
    this.network = network;
    this.plan = plan;
  }

  Linear total(int scenario) {
    return totals.computeIfAbsent(scenario, s -> sum(List.of(Part.values()), s));
  }

  Linear of(Part part, int scenario) {
    return sum(List.of(part), scenario);
  }

  private Linear sum(List<Part> parts, int s) {
    var sum = new Linear.Builder();
    List<Hub> hubs = network.hubs();
    List<Market> markets = network.markets();
    for (Part part : parts) {
      switch (part) {
        case INVESTMENT ->
            each(hubs, h -> sum.add(plan.open(h), hubs.get(h).investment().at(0, s)));
        case PURCHASE ->
            network
                .sources()
                .forEach(source -> charge(sum, source.node().out(), source.price(), s));
        case PROCESSING -> hubs.forEach(hub -> charge(sum, hub.node().in(), hub.cost(), s));
        case TRANSPORT ->
            each(network.routes(), r -> charge(sum, List.of(r), network.routes().get(r).cost(), s));
        case EXPANSION ->
            each(hubs, h -> sum.add(plan.expansion(h, s), hubs.get(h).expansionCost().at(0, s)));
        case SHORTAGE -> each(markets, c -> chargeShortage(sum, c, s));
      }
    }
    return sum.build();
  }

  private static void each(List<?> things, Consumer<Integer> action) {
    IntStream.range(0, things.size()).forEach(action::accept);
  }

  private void charge(Linear.Builder sum, List<Integer> routes, Values price, int scenario) {
    for (int k = 0; k < network.productCount(); k++) {
      double perUnit = price.at(k, scenario);
      for (int i = 0; i < routes.size() && perUnit != 0; i++) {
        sum.add(plan.flow(routes.get(i), k, scenario), perUnit);
      }
    }
  }

  private void chargeShortage(Linear.Builder sum, int market, int scenario) {
    Values price = network.markets().get(market).shortagePrice();
    for (int k = 0; k < network.productCount(); k++) {
      sum.add(plan.shortage(market, k, scenario), price.at(k, scenario));
    }
  }
}
