package org.goalpost.domain.supplychain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.goalpost.core.SourceLocation;
import org.goalpost.model.domain.IndexSet;
import org.goalpost.model.domain.Scenario;
import org.goalpost.model.domain.Values;
import org.goalpost.model.supplychain.Facility;
import org.goalpost.model.supplychain.Site;

/**
 * A supply chain with all its figures worked out.
 *
 * @param products one, if the model lists none
 * @param namesProducts whether the model lists its products
 */
record Network(
    IndexSet products,
    boolean namesProducts,
    List<Scenario> scenarios,
    Sets sets,
    List<Node> sites,
    List<Source> sources,
    List<Hub> hubs,
    List<Market> markets,
    List<Route> routes) {

  /** The sets that formulas know, in the order of the lists of the same things. */
  record Sets(IndexSet sites, IndexSet facilities, IndexSet customers) {}

  /**
   * A site, and the positions of its routes.
   *
   * @param index its position among all sites
   */
  record Node(int index, Site site, SourceLocation location, List<Integer> in, List<Integer> out) {
    String name() {
      return site.getName();
    }
  }

  /** A supplier. Its supply is infinite where it has no limit. */
  record Source(Node node, Values supply, Values price, IntToDoubleFunction working) {
    double available(int product, int scenario) {
      double share = working.applyAsDouble(scenario);
      return share == 0 ? 0 : share * supply.at(product, scenario);
    }
  }

  /** A plant or warehouse. Its capacity is infinite if it has no limit. */
  record Hub(
      Node node,
      Facility facility,
      Values investment,
      Values capacity,
      Values cost,
      Values needs,
      Values expansion,
      Values expansionCost) {
    boolean expands() {
      return facility.getExpansion() != null && facility.getCapacity() != null;
    }
  }

  /** A customer. Without a price for shortage, its demand must be met. */
  record Market(Node node, Values demand, boolean mayFallShort, Values shortagePrice) {}

  /** A link. Its capacity is infinite if it has no limit. */
  record Route(SourceLocation location, Node from, Node to, Values cost, Values capacity) {}

  int productCount() {
    return products.labels().size();
  }

  /** The name of a variable or rule of one product in one scenario. */
  String name(String stem, List<String> sites, int product, Scenario scenario) {
    return scenario.nameOf(stem, members(sites, product));
  }

  /** The subscripts of a variable or rule of one product. */
  List<String> members(List<String> sites, int product) {
    List<String> members = new ArrayList<>(sites);
    if (namesProducts) {
      members.add(products.labels().get(product));
    }
    return members;
  }
}
