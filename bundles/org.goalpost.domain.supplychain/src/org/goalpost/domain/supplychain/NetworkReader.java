package org.goalpost.domain.supplychain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.goalpost.domain.supplychain.Network.Hub;
import org.goalpost.domain.supplychain.Network.Market;
import org.goalpost.domain.supplychain.Network.Node;
import org.goalpost.domain.supplychain.Network.Route;
import org.goalpost.domain.supplychain.Network.Source;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Formula;
import org.goalpost.model.core.Model;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.domain.IndexSet;
import org.goalpost.model.domain.Values;
import org.goalpost.model.reading.Statements;
import org.goalpost.model.supplychain.Customer;
import org.goalpost.model.supplychain.Facility;
import org.goalpost.model.supplychain.Link;
import org.goalpost.model.supplychain.Plant;
import org.goalpost.model.supplychain.ProductList;
import org.goalpost.model.supplychain.Site;
import org.goalpost.model.supplychain.Supplier;
import org.goalpost.model.supplychain.Warehouse;
import org.jspecify.annotations.Nullable;

/** Reads a network from a model's statements, and refuses what cannot be one. */
final class NetworkReader {
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  private final Model model;
  private final DomainContext context;
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final Network.Sets sets;
  private final IndexSet products;

  NetworkReader(Model model, DomainContext context) {
    this.model = model;
    this.context = context;
    all(Site.class).forEach(this::add);
    set("Suppliers", "The suppliers.", Supplier.class);
    set("Plants", "The plants.", Plant.class);
    set("Warehouses", "The warehouses.", Warehouse.class);
    sets =
        new Network.Sets(
            set("Sites", "All suppliers, plants, warehouses and customers.", Site.class),
            set("Facilities", "The plants and warehouses.", Facility.class),
            set("Customers", "The customers.", Customer.class));
    products = products();
  }

  Network read() {
    Map<Node, IntToDoubleFunction> working = new HashMap<>();
    for (Node node : nodes(Supplier.class)) {
      Formula reliability = ((Supplier) node.site()).getReliability();
      if (reliability != null) {
        working.put(node, context.addReliability(node.name() + " fails", reliability));
      }
    }
    return new Network(
        products,
        !all(ProductList.class).isEmpty(),
        context.scenarios(),
        sets,
        List.copyOf(nodes.values()),
        nodes(Supplier.class).stream()
            .map(node -> source(node, working.getOrDefault(node, s -> 1)))
            .toList(),
        nodes(Facility.class).stream().map(this::hub).toList(),
        nodes(Customer.class).stream().map(this::market).toList(),
        routes());
  }

  private <T> List<T> all(Class<T> type) {
    return Statements.all(model, type);
  }

  private List<Node> nodes(Class<? extends Site> type) {
    return nodes.values().stream().filter(node -> type.isInstance(node.site())).toList();
  }

  private void add(Site site) {
    Node first = nodes.get(site.getName());
    if (first != null) {
      int line = first.location().line();
      context.error(
          site,
          "there is already a site '" + site.getName() + "', on line " + line,
          "Give one of the two another name.");
    } else {
      nodes.put(
          site.getName(),
          new Node(nodes.size(), site, context.locate(site), new ArrayList<>(), new ArrayList<>()));
    }
  }

  private IndexSet set(String name, String help, Class<? extends Site> type) {
    return context.defineSet(name, help, nodes(type).stream().map(Node::name).toList());
  }

  private IndexSet products() {
    String help = "The products that flow through the network.";
    List<ProductList> lists = all(ProductList.class);
    if (lists.isEmpty()) {
      return context.defineSet("Products", help, List.of("goods"));
    }
    lists.stream()
        .skip(1)
        .forEach(
            list -> context.error(list, "the products are listed twice", "Merge the two lists."));
    IndexSet listed = context.defineSet("Products", help, lists.get(0).getMembers());
    if (listed.labels().isEmpty() && !context.hasErrors()) {
      context.error(lists.get(0), "there are no products", "List some, or remove the line.");
    }
    return listed;
  }

  private Source source(Node node, IntToDoubleFunction working) {
    var supplier = (Supplier) node.site();
    return new Source(
        node,
        amount(supplier.getSupply(), "supply", UNLIMITED),
        value(supplier.getCost(), 0),
        working);
  }

  private Hub hub(Node node) {
    var facility = (Facility) node.site();
    return new Hub(
        node,
        facility,
        shared(facility.getInvestment(), "investment", value(facility.getInvestment(), 0)),
        limit(facility.getCapacity(), "capacity", UNLIMITED),
        value(facility.getCost(), 0),
        amount(facility.getNeeds(), "capacity that a unit needs", 1),
        limit(facility.getExpansion(), "expansion", 0),
        shared(
            facility.getExpansionCost(),
            "price of expansion",
            value(facility.getExpansionCost(), 0)));
  }

  private Market market(Node node) {
    var customer = (Customer) node.site();
    return new Market(
        node,
        amount(customer.getDemand(), "demand", 0),
        customer.getShortage() != null,
        amount(customer.getShortage(), "price of shortage", 0));
  }

  private List<Route> routes() {
    List<Route> routes = new ArrayList<>();
    Map<List<Site>, Link> seen = new HashMap<>();
    for (Link link : all(Link.class)) {
      Values cost = value(link.getCost(), 0);
      Values capacity = limit(link.getCapacity(), "capacity", UNLIMITED);
      Node from = link.getSource() == null ? null : nodes.get(link.getSource().getName());
      Node to = link.getTarget() == null ? null : nodes.get(link.getTarget().getName());
      if (from != null && to != null && isSound(link, seen)) {
        from.out().add(routes.size());
        to.in().add(routes.size());
        routes.add(new Route(context.locate(link), from, to, cost, capacity));
      }
    }
    return routes;
  }

  private boolean isSound(Link link, Map<List<Site>, Link> seen) {
    String from = "'" + link.getSource().getName() + "'";
    String to = "'" + link.getTarget().getName() + "'";
    String turn = "Goods flow from suppliers, through plants and warehouses, to customers.";
    Link first = seen.putIfAbsent(List.of(link.getSource(), link.getTarget()), link);
    if (from.equals(to)) {
      context.error(link, "the link leads from " + from + " to itself", "Correct one of its ends.");
    } else if (link.getSource() instanceof Customer) {
      context.error(link, "the link starts at the customer " + from, turn);
    } else if (link.getTarget() instanceof Supplier) {
      context.error(link, "the link ends at the supplier " + to, turn);
    } else if (first != null) {
      context.error(
          link,
          "there is already a link from "
              + from
              + " to "
              + to
              + ", on line "
              + context.locate(first).line(),
          "Keep one. A second way between two sites can pass through a warehouse.");
    } else {
      return true;
    }
    return false;
  }

  private Values value(@Nullable Formula formula, double absent) {
    return formula == null
        ? Values.constant(absent)
        : context.evaluate(formula, "product", products);
  }

  /** A value that cannot be negative. */
  private Values amount(@Nullable Formula formula, String noun, double absent) {
    Values values = value(formula, absent);
    if (formula != null && values.isDrawn()) {
      return CutAtZero.of(values, formula, noun, context);
    }
    double least = 0;
    for (int k = 0; formula != null && k < products.labels().size(); k++) {
      for (int s = 0; s < context.scenarios().size(); s++) {
        least = Math.min(least, values.at(k, s));
      }
    }
    if (formula != null && least < 0) {
      context.error(
          formula, "the " + noun + " is negative: " + Spelling.number(least), "Give 0 or more.");
    }
    return values;
  }

  private Values limit(@Nullable Formula formula, String noun, double absent) {
    return shared(formula, noun, amount(formula, noun, absent));
  }

  /** A value that all products share. */
  private Values shared(@Nullable Formula formula, String noun, Values values) {
    if (formula == null || !values.isByMember()) {
      return values;
    }
    context.error(
        formula,
        "the " + noun + " is for all products together, so it cannot differ by product",
        "'needs' says how much capacity a unit of each product takes; a constraint can limit one product.");
    return Values.constant(0);
  }
}
