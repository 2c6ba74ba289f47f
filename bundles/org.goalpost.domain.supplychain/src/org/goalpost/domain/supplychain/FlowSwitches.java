package org.goalpost.domain.supplychain;

import java.util.Arrays;
import java.util.List;
import org.goalpost.core.decomposition.Switches;
import org.goalpost.core.problem.Constraint;
import org.goalpost.domain.supplychain.Network.Route;
import org.goalpost.model.domain.Values;
import org.jspecify.annotations.Nullable;

/**
 * A link at a closed site carries nothing. At an open one it carries at most its own capacity and
 * its supplier's supply, and need not carry more than its customer's demand.
 */
final class FlowSwitches implements Switches {
  private final Network network;
  private final Decisions plan;
  private final List<Constraint> grounds;

  /** For each site, the variable that opens it; likewise its demand, and its supplier. */
  private final int[] opens;

  private final @Nullable Values[] demands;
  private final Network.@Nullable Source[] sources;

  FlowSwitches(Network network, Decisions plan, List<Constraint> grounds) {
    this.network = network;
    this.plan = plan;
    this.grounds = grounds;
    opens = new int[network.sites().size()];
    Arrays.fill(opens, NONE);
    for (int h = 0; h < network.hubs().size(); h++) {
      opens[network.hubs().get(h).node().index()] =
          plan.isCandidate(h) ? plan.openVariable(h) : NONE;
    }
    demands = new Values[opens.length];
    network.markets().forEach(market -> demands[market.node().index()] = market.demand());
    sources = new Network.Source[opens.length];
    network.sources().forEach(source -> sources[source.node().index()] = source);
  }

  @Override
  public List<Constraint> grounds() {
    return grounds;
  }

  @Override
  public int[] binaries() {
    int[] binaries = new int[network.routes().size() * network.productCount()];
    for (int flow = 0; flow < binaries.length; flow++) {
      Route route = network.routes().get(flow / network.productCount());
      int target = opens[route.to().index()];
      binaries[flow] = target == NONE ? opens[route.from().index()] : target;
    }
    return binaries;
  }

  @Override
  public int firstFlow(int scenario) {
    return plan.flow(0, 0, scenario);
  }

  @Override
  public void ceilings(int scenario, double[] ceilings) {
    int products = network.productCount();
    int flow = 0;
    for (Route route : network.routes()) {
      Values demand = demands[route.to().index()];
      Network.Source source = sources[route.from().index()];
      for (int k = 0; k < products; k++) {
        double most = route.capacity().at(0, scenario);
        most = demand == null ? most : Math.min(most, demand.at(k, scenario));
        ceilings[flow++] = source == null ? most : Math.min(most, source.available(k, scenario));
      }
    }
  }
}
