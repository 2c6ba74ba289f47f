package org.goalpost.domain.supplychain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.goalpost.core.Table;
import org.goalpost.core.decomposition.Switches;
import org.goalpost.core.problem.Reporter;
import org.goalpost.domain.supplychain.Network.Hub;
import org.goalpost.model.domain.Scenario;
import org.goalpost.model.supplychain.Plant;

/** Describes a plan: which sites open, what it costs, and what happens in each scenario. */
record PlanReporter(Network network, Decisions plan, Costs costs, Waste waste, Switches switches)
    implements Reporter, Switches.Known {
  @Override
  public Report report(double[] point, Reoptimizer reoptimizer) {
    var operations = new Operations(network, plan, point);
    Optional<Table> wasted = waste.table(point, reoptimizer);
    double[] totals =
        network.scenarios().stream()
            .mapToDouble(s -> costs.total(s.index()).value(point))
            .toArray();
    Map<String, Table> tables = new LinkedHashMap<>();
    tables.put("sites", sites(point));
    tables.put("costs", costParts(point, mean(s -> totals[s])));
    if (network.scenarios().size() > 1) {
      tables.put("scenarios", scenarios(operations, totals));
    }
    wasted.ifPresent(table -> tables.put("waste", table));
    tables.put("flows", operations.flows());
    tables.put("usage", operations.usage());
    tables.put("shortages", operations.shortages());
    return new Report(
        summary(point), tables, wasted.isPresent() ? List.of(Waste.WARNING) : List.of());
  }

  private boolean isOpen(int hub, double[] point) {
    return plan.open(hub).value(point) > 0.5;
  }

  /** Only candidates tell one plan from another. */
  private Map<String, String> summary(double[] point) {
    int[] candidates =
        IntStream.range(0, network.hubs().size()).filter(plan::isCandidate).toArray();
    List<String> open =
        Arrays.stream(candidates)
            .filter(h -> isOpen(h, point))
            .mapToObj(h -> network.hubs().get(h).node().name())
            .toList();
    String between = open.stream().anyMatch(name -> name.contains(" ")) ? ", " : " ";
    return candidates.length == 0
        ? Map.of()
        : Map.of("open", open.isEmpty() ? "none" : String.join(between, open));
  }

  private Table sites(double[] point) {
    List<List<Object>> rows = new ArrayList<>();
    for (int h = 0; h < network.hubs().size(); h++) {
      int position = h;
      Hub hub = network.hubs().get(h);
      boolean open = isOpen(h, point);
      String kind = hub.facility() instanceof Plant ? "plant" : "warehouse";
      double capacity = mean(s -> hub.capacity().at(0, s));
      rows.add(
          List.of(
              hub.node().name(),
              plan.isCandidate(h) ? kind : "existing " + kind,
              open ? "yes" : "no",
              open ? mean(s -> hub.investment().at(0, s)) : "",
              Double.isFinite(capacity) ? capacity : "",
              open ? mean(s -> plan.used(position, s).value(point)) : ""));
    }
    String use = network.scenarios().size() > 1 ? "mean use" : "use";
    return new Table(List.of("site", "kind", "open", "investment", "capacity", use), rows);
  }

  private Table costParts(double[] point, double total) {
    List<List<Object>> rows = new ArrayList<>();
    for (Costs.Part part : Costs.Part.values()) {
      double cost = mean(s -> costs.of(part, s).value(point));
      if (Math.abs(cost) > 1e-10 * Math.abs(total)) {
        rows.add(List.of(part.label(), cost));
      }
    }
    rows.add(List.of("total", total));
    return new Table(List.of("part", network.scenarios().size() > 1 ? "mean cost" : "cost"), rows);
  }

  private Table scenarios(Operations operations, double[] totals) {
    double[] point = operations.point();
    List<List<Object>> rows = new ArrayList<>();
    for (Scenario scenario : network.scenarios()) {
      int s = scenario.index();
      double demand = 0;
      double shortage = 0;
      for (int c = 0; c < network.markets().size(); c++) {
        for (int k = 0; k < network.productCount(); k++) {
          demand += network.markets().get(c).demand().at(k, s);
          shortage += plan.shortage(c, k, s).value(point);
        }
      }
      rows.add(
          List.of(
              scenario.name(),
              scenario.probability(),
              totals[s],
              demand,
              operations.clean(shortage)));
    }
    return new Table(List.of("scenario", "probability", "cost", "demand", "shortage"), rows);
  }

  /** Measured from the first scenario, so that a value that never varies comes back exactly. */
  private double mean(IntToDoubleFunction value) {
    double first = value.applyAsDouble(0);
    return first
        + network.scenarios().stream()
            .skip(1)
            .mapToDouble(s -> s.probability() * (value.applyAsDouble(s.index()) - first))
            .sum();
  }
}
