package org.goalpost.domain.supplychain;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.goalpost.domain.supplychain.Network.Hub;
import org.goalpost.domain.supplychain.Network.Market;
import org.goalpost.domain.supplychain.Network.Node;
import org.goalpost.domain.supplychain.Network.Route;
import org.goalpost.domain.supplychain.Network.Source;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.supplychain.Customer;

/** Warns of what is probably an unfinished network. It can still be solved. */
final class NetworkDoubts {
  private NetworkDoubts() {}

  static void raise(Network network, DomainContext context) {
    if (context.hasErrors()) {
      return;
    }
    BitSet supplied = reached(network, network.sources().stream().map(Source::node).toList(), true);
    BitSet useful = reached(network, network.markets().stream().map(Market::node).toList(), false);
    for (Node node : network.sites()) {
      String name = "'" + node.name() + "'";
      if (node.in().isEmpty() && node.out().isEmpty()) {
        context.warn(node.site(), name + " has no link", "Connect it with 'link A -> B'.");
      } else if (!supplied.get(node.index())) {
        context.warn(
            node.site(),
            "no supplier's goods can reach " + name,
            "All goods start at a supplier; one without 'supply' has no limit.");
      } else if (!useful.get(node.index())) {
        context.warn(
            node.site(), "nothing from " + name + " can reach a customer", "Add a link from it.");
      }
      if (node.site() instanceof Customer customer && customer.getDemand() == null) {
        context.warn(customer, name + " has no demand", "Write { demand 100 } after its name.");
      }
    }
    for (Hub hub : network.hubs()) {
      if (hub.facility().getExpansion() != null && !hub.expands()) {
        context.warn(
            hub.facility().getExpansion(),
            "'" + hub.node().name() + "' has no capacity to expand",
            "Without 'capacity' it has no limit, and the expansion is left out.");
      }
    }
  }

  private static BitSet reached(Network network, List<Node> starts, boolean downstream) {
    BitSet reached = new BitSet();
    Deque<Node> waiting = new ArrayDeque<>(starts);
    while (!waiting.isEmpty()) {
      Node node = waiting.remove();
      if (!reached.get(node.index())) {
        reached.set(node.index());
        for (int next : downstream ? node.out() : node.in()) {
          Route route = network.routes().get(next);
          waiting.add(downstream ? route.to() : route.from());
        }
      }
    }
    return reached;
  }
}
