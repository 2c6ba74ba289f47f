package org.goalpost.domain.supplychain;

import java.util.List;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.domain.supplychain.Network.Hub;
import org.goalpost.domain.supplychain.Network.Node;
import org.goalpost.domain.supplychain.Network.Route;
import org.goalpost.domain.supplychain.Network.Source;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.domain.Scenario;

/** The rules of a network in each scenario: Azaron (2010), equations 5d to 5h. */
final class Equations {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private final Network network;
  private final Decisions plan;
  private final DomainContext context;
  private int count;

  Equations(Network network, Decisions plan, DomainContext context) {
    this.network = network;
    this.plan = plan;
    this.context = context;
  }

  /** Returns how many there are. */
  int add() {
    for (Scenario scenario : network.scenarios()) {
      for (int k = 0; k < network.productCount(); k++) {
        addSupplies(k, scenario);
        addBalances(k, scenario);
        addDemands(k, scenario);
      }
      addCapacities(scenario);
      addLinkCapacities(scenario);
    }
    return count;
  }

  private void add(Constraint rule) {
    context.addConstraint(rule);
    count++;
  }

  private void addSupplies(int product, Scenario scenario) {
    for (Source source : network.sources()) {
      Node node = source.node();
      atMost(
          network.name("supply", List.of(node.name()), product, scenario),
          plan.flows(node.out(), product, scenario.index()),
          source.available(product, scenario.index()),
          node.location());
    }
  }

  private void addBalances(int product, Scenario scenario) {
    int s = scenario.index();
    double wanted =
        network.markets().stream().mapToDouble(market -> market.demand().at(product, s)).sum();
    for (int h = 0; h < network.hubs().size(); h++) {
      Hub hub = network.hubs().get(h);
      Node node = hub.node();
      List<String> site = List.of(node.name());
      Linear inflow = plan.flows(node.in(), product, s);
      if (!node.in().isEmpty() || !node.out().isEmpty()) {
        Expression left = inflow.minus(plan.flows(node.out(), product, s));
        add(
            new Constraint(
                network.name("balance", site, product, scenario), left, 0, 0, node.location()));
      }
      // Where no capacity keeps goods out of a closed site, the demand of all customers does.
      if (plan.isCandidate(h)
          && (hub.capacity().at(0, s) == NO_LIMIT || hub.needs().at(product, s) == 0)) {
        Expression through = inflow.minus(plan.open(h).times(wanted));
        atMost(network.name("onlyIfOpen", site, product, scenario), through, 0, node.location());
      }
    }
  }

  private void addDemands(int product, Scenario scenario) {
    int s = scenario.index();
    for (int c = 0; c < network.markets().size(); c++) {
      Node node = network.markets().get(c).node();
      double demand = network.markets().get(c).demand().at(product, s);
      if (demand > 0) {
        Expression met = plan.flows(node.in(), product, s).plus(plan.shortage(c, product, s));
        String name = network.name("demand", List.of(node.name()), product, scenario);
        add(new Constraint(name, met, demand, NO_LIMIT, node.location()));
      }
    }
  }

  private void addCapacities(Scenario scenario) {
    int s = scenario.index();
    for (int h = 0; h < network.hubs().size(); h++) {
      Hub hub = network.hubs().get(h);
      String name = scenario.nameOf("capacity", List.of(hub.node().name()));
      ifOpen(name, plan.used(h, s).minus(plan.expansion(h, s)), hub.capacity().at(0, s), h);
      if (hub.expands()) {
        name = scenario.nameOf("expansionLimit", List.of(hub.node().name()));
        ifOpen(name, plan.expansion(h, s), hub.expansion().at(0, s), h);
      }
    }
  }

  private void addLinkCapacities(Scenario scenario) {
    for (int r = 0; r < network.routes().size(); r++) {
      Route route = network.routes().get(r);
      double capacity = route.capacity().at(0, scenario.index());
      if (capacity != NO_LIMIT) {
        var carried = new Linear.Builder();
        for (int k = 0; k < network.productCount(); k++) {
          carried.add(plan.flow(r, k, scenario.index()), 1);
        }
        String name =
            scenario.nameOf("linkCapacity", List.of(route.from().name(), route.to().name()));
        atMost(name, carried.build(), capacity, route.location());
      }
    }
  }

  /** At most the limit if the hub is open, and nothing if it is not. */
  private void ifOpen(String name, Expression amount, double limit, int hub) {
    SourceLocation location = network.hubs().get(hub).node().location();
    if (plan.isCandidate(hub) && limit != NO_LIMIT) {
      atMost(name, amount.minus(plan.open(hub).times(limit)), 0, location);
    } else {
      atMost(name, amount, limit, location);
    }
  }

  private void atMost(String name, Expression amount, double limit, SourceLocation location) {
    if (limit != NO_LIMIT && !(amount instanceof Linear linear && linear.size() == 0)) {
      add(new Constraint(name, amount, -NO_LIMIT, limit, location));
    }
  }
}
