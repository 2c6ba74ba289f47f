package org.goalpost.domain.supplychain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.domain.supplychain.Network.Hub;
import org.goalpost.domain.supplychain.Network.Route;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.domain.IndexSet;
import org.goalpost.model.domain.Quantity;
import org.jspecify.annotations.Nullable;

/** The names by which constraints, objectives and goals know a network. */
final class Vocabulary {
  private static final String SUMS = " Subscripts left out at the end are summed over.";

  private final Network network;
  private final Decisions plan;
  private final Costs costs;
  private final DomainContext context;
  private final Map<Long, Integer> routes = new HashMap<>();

  Vocabulary(Network network, Decisions plan, Costs costs, DomainContext context) {
    this.network = network;
    this.plan = plan;
    this.costs = costs;
    this.context = context;
    for (Route route : network.routes()) {
      routes.put(key(route.from().index(), route.to().index()), routes.size());
    }
  }

  void define() {
    IndexSet sites = network.sets().sites();
    IndexSet products = network.products();
    List<IndexSet> facilities = List.of(network.sets().facilities());
    List<IndexSet> orders = List.of(network.sets().customers(), products);
    context.defineQuantity(
        "open",
        "1 if a plant or warehouse is open, else 0. It is decided before the scenario is known.",
        new Quantity(facilities, 1, false, (at, s) -> plan.open(at[0])));
    define(
        "flow",
        "What moves along a link; without a product, of all products.",
        List.of(sites, sites, products),
        2,
        this::flow);
    define(
        "inflow",
        "What a site receives; without a product, of all products.",
        List.of(sites, products),
        1,
        (at, s) -> plan.flows(network.sites().get(at[0]).in(), at[1], s));
    define(
        "outflow",
        "What a site ships; without a product, of all products.",
        List.of(sites, products),
        1,
        (at, s) -> plan.flows(network.sites().get(at[0]).out(), at[1], s));
    define(
        "used",
        "The capacity that a plant or warehouse uses.",
        facilities,
        1,
        (at, s) -> plan.used(at[0], s));
    define(
        "expansion",
        "The capacity added at a site." + SUMS,
        facilities,
        0,
        (at, s) -> plan.expansion(at[0], s));
    define(
        "shortage",
        "The demand that is not met." + SUMS,
        orders,
        0,
        (at, s) -> plan.shortage(at[0], at[1], s));
    define(
        "demand",
        "What a customer needs." + SUMS,
        orders,
        0,
        (at, s) -> Linear.constant(network.markets().get(at[0]).demand().at(at[1], s)));
    define(
        "totalCost",
        "Investment, purchases, processing, transport, expansion and shortage together.",
        List.of(),
        0,
        (at, s) -> costs.total(s));
    for (Costs.Part part : Costs.Part.values()) {
      boolean varies = part != Costs.Part.INVESTMENT || investmentVaries();
      context.defineQuantity(
          part.quantity,
          part.help,
          new Quantity(List.of(), 0, varies, (at, s) -> costs.of(part, s)));
    }
  }

  private void define(
      String name, String help, List<IndexSet> sets, int required, Quantity.Entries entries) {
    context.defineQuantity(name, help, new Quantity(sets, required, true, entries));
  }

  private boolean investmentVaries() {
    return network.hubs().stream()
        .map(Hub::investment)
        .anyMatch(
            cost ->
                network.scenarios().stream().anyMatch(s -> cost.at(0, s.index()) != cost.at(0, 0)));
  }

  private @Nullable Expression flow(int[] at, int scenario) {
    Integer route = routes.get(key(at[0], at[1]));
    return route == null ? null : Linear.of(plan.flow(route, at[2], scenario));
  }

  private long key(int from, int to) {
    return (long) from * network.sites().size() + to;
  }
}
