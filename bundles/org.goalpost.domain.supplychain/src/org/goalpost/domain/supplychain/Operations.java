package org.goalpost.domain.supplychain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.goalpost.core.Table;
import org.goalpost.domain.supplychain.Network.Hub;
import org.goalpost.domain.supplychain.Network.Market;
import org.goalpost.domain.supplychain.Network.Route;
import org.goalpost.domain.supplychain.Network.Source;
import org.goalpost.model.domain.Scenario;

/**
 * What one plan does in each scenario, as tables.
 *
 * @param noise a smaller quantity is the solver's rounding
 */
record Operations(Network network, Decisions plan, double[] point, double noise) {
  Operations(Network network, Decisions plan, double[] point) {
    this(network, plan, point, Math.min(1e-6, 1e-8 * Arrays.stream(point).max().orElse(0)));
  }

  double clean(double value) {
    return Math.abs(value) > noise ? value : 0;
  }

  Table flows() {
    var rows = new Rows(List.of("from", "to"), true, List.of("quantity"));
    for (Scenario scenario : network.scenarios()) {
      for (int r = 0; r < network.routes().size(); r++) {
        Route route = network.routes().get(r);
        for (int k = 0; k < network.productCount(); k++) {
          double quantity = point[plan.flow(r, k, scenario.index())];
          if (quantity > noise) {
            rows.add(List.of(route.from().name(), route.to().name()), k, scenario, quantity);
          }
        }
      }
    }
    return rows.table();
  }

  /** Of suppliers and open sites. The capacity includes what was added. */
  Table usage() {
    var rows = new Rows(List.of("site"), false, List.of("used", "capacity", "expansion"));
    for (Scenario scenario : network.scenarios()) {
      int s = scenario.index();
      for (Source source : network.sources()) {
        double shipped = 0;
        double supply = 0;
        for (int k = 0; k < network.productCount(); k++) {
          shipped += plan.flows(source.node().out(), k, s).value(point);
          supply += source.available(k, s);
        }
        rows.add(List.of(source.node().name()), 0, scenario, clean(shipped), limit(supply), "");
      }
      for (int h = 0; h < network.hubs().size(); h++) {
        Hub hub = network.hubs().get(h);
        double added = clean(plan.expansion(h, s).value(point));
        if (plan.open(h).value(point) > 0.5) {
          rows.add(
              List.of(hub.node().name()),
              0,
              scenario,
              clean(plan.used(h, s).value(point)),
              limit(hub.capacity().at(0, s) + added),
              hub.expands() ? added : "");
        }
      }
    }
    return rows.table();
  }

  Table shortages() {
    var rows = new Rows(List.of("customer"), true, List.of("demand", "delivered", "shortage"));
    for (Scenario scenario : network.scenarios()) {
      int s = scenario.index();
      for (int c = 0; c < network.markets().size(); c++) {
        Market market = network.markets().get(c);
        for (int k = 0; k < network.productCount(); k++) {
          double shortage = plan.shortage(c, k, s).value(point);
          if (shortage > noise) {
            double delivered = clean(plan.flows(market.node().in(), k, s).value(point));
            rows.add(
                List.of(market.node().name()),
                k,
                scenario,
                market.demand().at(k, s),
                delivered,
                shortage);
          }
        }
      }
    }
    return rows.table();
  }

  private static Object limit(double value) {
    return Double.isFinite(value) ? value : "";
  }

  /** A table with columns for product and scenario only where the model has several. */
  private final class Rows {
    private final List<String> columns = new ArrayList<>();
    private final List<List<Object>> rows = new ArrayList<>();
    private final Map<Integer, String> names = new HashMap<>();
    private final boolean byProduct;
    private final boolean byScenario = network.scenarios().size() > 1;

    Rows(List<String> sites, boolean perProduct, List<String> figures) {
      byProduct = perProduct && network.namesProducts();
      columns.addAll(line(sites, "product", "scenario"));
      columns.addAll(figures);
    }

    void add(List<String> sites, int product, Scenario scenario, Object... figures) {
      List<Object> row =
          new ArrayList<>(
              line(
                  sites,
                  network.products().labels().get(product),
                  names.computeIfAbsent(scenario.index(), s -> scenario.name())));
      row.addAll(List.of(figures));
      rows.add(List.copyOf(row));
    }

    private List<String> line(List<String> sites, String product, String scenario) {
      List<String> cells = new ArrayList<>(sites);
      if (byProduct) {
        cells.add(product);
      }
      if (byScenario) {
        cells.add(scenario);
      }
      return cells;
    }

    Table table() {
      return new Table(columns, rows);
    }
  }
}
