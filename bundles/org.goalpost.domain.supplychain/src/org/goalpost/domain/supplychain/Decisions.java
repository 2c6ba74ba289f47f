package org.goalpost.domain.supplychain;

import java.util.ArrayList;
import java.util.List;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Variable;
import org.goalpost.domain.supplychain.Network.Hub;
import org.goalpost.domain.supplychain.Network.Market;
import org.goalpost.domain.supplychain.Network.Route;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Formula;
import org.goalpost.model.domain.DomainContext;

/** The variables of a network. Hubs, markets and routes are known by their positions in it. */
final class Decisions {
  private static final int NONE = -1;

  private final Network network;
  private final int products;

  /** The variable that opens each hub; none for one that exists. */
  private final int[] open;

  // Each scenario has a block of variables. These are places within a block.
  private final int[] shortage;
  private final int[] expansion;
  private final int blockSize;
  private final int first;

  /** Without room, no variable is made for any scenario; the model has then been refused. */
  Decisions(Network network, DomainContext context, boolean room) {
    this.network = network;
    products = network.productCount();
    open = network.hubs().stream().mapToInt(hub -> open(hub, context)).toArray();
    shortage = new int[network.markets().size()];
    expansion = new int[open.length];
    int place = network.routes().size() * products;
    for (int c = 0; c < shortage.length; c++) {
      shortage[c] = network.markets().get(c).mayFallShort() ? place : NONE;
      place += shortage[c] == NONE ? 0 : products;
    }
    for (int h = 0; h < expansion.length; h++) {
      expansion[h] = network.hubs().get(h).expands() ? place++ : NONE;
    }
    blockSize = place;
    first = room ? addBlocks(context) : 0;
    stateToday(context);
  }

  /** How many variables each scenario has. */
  static double count(Network network) {
    double perProduct =
        network.routes().size() + network.markets().stream().filter(Market::mayFallShort).count();
    return perProduct * network.productCount()
        + network.hubs().stream().filter(Hub::expands).count();
  }

  private static int open(Hub hub, DomainContext context) {
    String name = Spelling.indexed("open", List.of(hub.node().name()));
    return hub.facility().isExisting()
        ? NONE
        : context.addVariable(new Variable(name, true, 0, 1, hub.node().location()));
  }

  /** A variable of each block, named by its stem and all subscripts but the scenario's. */
  private record Slot(String stem, List<String> members, SourceLocation location) {
    Variable variable() {
      return new Variable(stem, false, 0, Double.POSITIVE_INFINITY, location);
    }
  }

  /** Returns the index of the first variable. */
  private int addBlocks(DomainContext context) {
    List<Slot> slots = new ArrayList<>();
    for (Route route : network.routes()) {
      List<String> ends = List.of(route.from().name(), route.to().name());
      for (int k = 0; k < products; k++) {
        slots.add(new Slot("flow", network.members(ends, k), route.location()));
      }
    }
    for (Market market : network.markets()) {
      for (int k = 0; k < products && market.mayFallShort(); k++) {
        List<String> members = network.members(List.of(market.node().name()), k);
        slots.add(new Slot("shortage", members, market.node().location()));
      }
    }
    for (Hub hub : network.hubs()) {
      if (hub.expands()) {
        slots.add(new Slot("expansion", List.of(hub.node().name()), hub.node().location()));
      }
    }
    return context.addVariablesPerScenario(
        slots.stream().map(Slot::variable).toList(),
        at -> {
          Slot slot = slots.get(at % slots.size());
          return network.scenarios().get(at / slots.size()).nameOf(slot.stem(), slot.members());
        });
  }

  private int block(int scenario) {
    return first + scenario * blockSize;
  }

  /** Once any site is known to be open today, a candidate that says nothing is closed today. */
  private void stateToday(DomainContext context) {
    boolean stated =
        network.hubs().stream()
            .map(Hub::facility)
            .anyMatch(site -> site.isExisting() || site.getCurrent() != null);
    for (int h = 0; h < open.length && stated; h++) {
      Formula current = network.hubs().get(h).facility().getCurrent();
      double usual = isCandidate(h) ? 0 : 1;
      double today = current == null ? usual : context.number(current).orElse(usual);
      if (current != null && today != 1 && today != usual) {
        context.error(
            current,
            isCandidate(h) ? "'current' must be 1 or 0" : "an existing site is open today",
            "1 means open in today's plan. A site that may close has 'current 1' without 'existing'.");
      } else if (isCandidate(h)) {
        context.setCurrent(open[h], today);
      }
    }
  }

  boolean isCandidate(int hub) {
    return open[hub] != NONE;
  }

  int openVariable(int hub) {
    return open[hub];
  }

  Linear open(int hub) {
    return isCandidate(hub) ? Linear.of(open[hub]) : Linear.constant(1);
  }

  int flow(int route, int product, int scenario) {
    return block(scenario) + route * products + product;
  }

  /** The sum of one product's flows on some routes. */
  Linear flows(List<Integer> routes, int product, int scenario) {
    var sum = new Linear.Builder();
    routes.forEach(route -> sum.add(flow(route, product, scenario), 1));
    return sum.build();
  }

  Linear shortage(int market, int product, int scenario) {
    return shortage[market] == NONE
        ? Linear.ZERO
        : Linear.of(block(scenario) + shortage[market] + product);
  }

  Linear expansion(int hub, int scenario) {
    return expansion[hub] == NONE ? Linear.ZERO : Linear.of(block(scenario) + expansion[hub]);
  }

  /** The capacity that a hub's inflow takes. */
  Linear used(int hub, int scenario) {
    Hub site = network.hubs().get(hub);
    var sum = new Linear.Builder();
    for (int route : site.node().in()) {
      for (int k = 0; k < products; k++) {
        sum.add(flow(route, k, scenario), site.needs().at(k, scenario));
      }
    }
    return sum.build();
  }
}
