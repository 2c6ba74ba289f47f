package org.goalpost.diagram.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.goalpost.core.result.GoalOutcome;
import org.goalpost.core.result.Solution;
import org.goalpost.core.text.Numbers;
import org.goalpost.diagram.scene.Node.Outcome;
import org.goalpost.diagram.scene.Node.Verdict;
import org.goalpost.diagram.source.Kind;

/**
 * A solution as a diagram shows it.
 *
 * @param scenario none for the average over all scenarios
 */
public record Overlay(Solution solution, Optional<String> scenario) {
  /** The probability of each scenario of a solution; none if nothing is uncertain. */
  public static Map<String, Double> scenarios(Solution solution) {
    Map<String, Double> all = Plan.probabilities(solution);
    return all.size() > 1 ? all : Map.of();
  }

  /** A network with flows for its links' labels, and figures for its sites' attributes. */
  public Scene onNetwork(Scene scene) {
    if (!solution.tables().containsKey("sites")) {
      return scene;
    }
    Plan plan = new Plan(solution, scenario);
    double most = plan.flows.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
    Map<String, Double> received = new HashMap<>();
    plan.flows.forEach((link, flow) -> received.merge(link.target(), flow, Double::sum));
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : scene.edges()) {
      double flow = plan.flows.getOrDefault(edge.element(), 0.0);
      edges.add(
          flow > 0
              ? new Edge(
                  edge.element(),
                  edge.from(),
                  edge.to(),
                  brief(flow),
                  Edge.Style.FLOWING,
                  flow / most,
                  edge.mark())
              : new Edge(
                  edge.element(), edge.from(), edge.to(), "", Edge.Style.IDLE, 0, edge.mark()));
    }
    List<Node> nodes = new ArrayList<>();
    for (Node node : scene.nodes()) {
      String name = node.element().name();
      nodes.add(
          node.element().kind() == Kind.CUSTOMER
              ? customer(
                  node, received.getOrDefault(name, 0.0), plan.shortages.getOrDefault(name, 0.0))
              : source(node, plan));
    }
    return new Scene(nodes, edges);
  }

  private static Node customer(Node node, double received, double shortage) {
    String first = "receives " + brief(received);
    if (shortage <= 0) {
      return node.solved(
          List.of(first), new Outcome(Verdict.MET, "served", OptionalDouble.empty()));
    }
    var share = OptionalDouble.of(received / (received + shortage));
    return node.solved(
        List.of(first, "short by " + brief(shortage)), new Outcome(Verdict.MISSED, "short", share));
  }

  private static Node source(Node node, Plan plan) {
    String name = node.element().name();
    if (plan.closed.contains(name)) {
      return node.solved(List.of(), new Outcome(Verdict.CLOSED, "closed", OptionalDouble.empty()));
    }
    boolean supplier = node.element().kind() == Kind.SUPPLIER;
    double used = plan.used.getOrDefault(name, 0.0);
    Double capacity = plan.capacities.get(name);
    List<String> lines = new ArrayList<>();
    lines.add(
        (supplier ? "ships " : "uses ")
            + brief(used)
            + (capacity == null ? "" : " of " + brief(capacity)));
    OptionalDouble share = OptionalDouble.empty();
    if (capacity != null && capacity == 0) {
      lines.set(0, supplier ? "has no supply" : "has no capacity");
    } else if (capacity != null) {
      share = OptionalDouble.of(used / capacity);
      lines.add(Numbers.percent(used / capacity) + (supplier ? " of supply" : " of capacity"));
    }
    return node.solved(
        lines,
        supplier ? new Outcome(Verdict.NONE, "", share) : new Outcome(Verdict.MET, "open", share));
  }

  /** A goal diagram that says which goals are met, and what the objectives come to. */
  public Scene onGoals(Scene scene) {
    Map<String, List<GoalOutcome>> goals =
        solution.goals().stream()
            .collect(Collectors.groupingBy(goal -> GoalScene.stem(goal.name())));
    List<Node> nodes = new ArrayList<>();
    for (Node node : scene.nodes()) {
      List<GoalOutcome> entries = goals.get(GoalScene.stem(node.element().name()));
      Double value = solution.objectives().get(node.element().name());
      Outcome outcome = Outcome.NONE;
      if (node.element().kind() == Kind.GOAL && entries != null) {
        outcome = judge(entries);
      } else if (node.element().kind() == Kind.OBJECTIVE && value != null) {
        outcome = new Outcome(Verdict.NONE, Numbers.readable(value), OptionalDouble.empty());
      }
      nodes.add(
          new Node(
              node.element(),
              node.title(),
              node.lines(),
              node.width(),
              node.height(),
              node.mark(),
              outcome));
    }
    return new Scene(nodes, scene.edges());
  }

  private static Outcome judge(List<GoalOutcome> entries) {
    long missed = entries.stream().filter(goal -> goal.deviation() > 0).count();
    String note;
    if (entries.size() > 1) {
      note =
          missed == 0
              ? "all " + entries.size() + " met"
              : missed + " of " + entries.size() + " missed";
    } else {
      note = missed == 0 ? "met" : "missed by " + Numbers.readable(entries.get(0).deviation());
    }
    return new Outcome(missed == 0 ? Verdict.MET : Verdict.MISSED, note, OptionalDouble.empty());
  }

  /** Four digits, but every whole unit. */
  private static String brief(double value) {
    return Numbers.readable(
        Math.abs(value) >= 1000 ? Math.rint(value) : Numbers.significant(value, 4));
  }
}
