package org.goalpost.diagram.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.problem.Goal;
import org.goalpost.core.problem.Objective;
import org.goalpost.diagram.source.Attribute;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Kind;
import org.goalpost.diagram.source.Labels;
import org.goalpost.diagram.source.Source;
import org.goalpost.diagram.source.Uses;
import org.goalpost.language.source.Symbol;
import org.goalpost.model.core.Reference;

/**
 * What a model asks for, from its constraints down through its priority levels to its objectives,
 * and what each of those depends on.
 */
public final class GoalScene {
  /**
   * The nodes of one band.
   *
   * @param priority 0 for a band that is no priority level
   */
  public record Level(String title, int priority, List<Element> members) {}

  private static final double WIDEST = 420;
  private static final double WIDEST_INPUT = 220;

  /** The room beside a goal's name for its weight, or for how it fares. */
  private static final double NOTE = 120;

  /** Unused levels are offered up to here; a model may number its levels 10, 20, 30. */
  private static final int LAST_GAP = 9;

  private final Source source;
  private final List<Level> levels = new ArrayList<>();
  private final Map<Element, Integer> places = new LinkedHashMap<>();
  private final List<Edge> edges = new ArrayList<>();
  private final Map<String, Element> inputs = new HashMap<>();
  private final Map<String, String> signatures = new HashMap<>();
  private final Scene scene;

  /** Reads a model. Goals and objectives that its domain adds are shown with those it declares. */
  public GoalScene(Source source) {
    this.source = source;
    levels.add(new Level("Must hold", 0, source.elements(Kind.CONSTRAINT)));
    addPriorityLevels();
    Set<Element> objectives = new LinkedHashSet<>(source.elements(Kind.OBJECTIVE));
    for (Objective objective : source.problem().map(p -> p.objectives()).orElse(List.of())) {
      objectives.add(Element.of(Kind.OBJECTIVE, stem(objective.name())));
    }
    levels.add(new Level("Objectives", 0, List.copyOf(objectives)));
    levels.removeIf(level -> level.priority() == 0 && level.members().isEmpty());
    levels.forEach(level -> level.members().forEach(this::place));
    int asked = places.size();
    findInputs();
    List.copyOf(places.keySet()).forEach(this::addDependencies);
    scene = new Scene(nodes(asked), edges);
  }

  /** The bands from top to bottom, with vacant levels for a goal to move to. */
  public List<Level> levels() {
    return levels;
  }

  public Scene scene() {
    return scene;
  }

  /** The name of a statement, from that of one of its entries. */
  static String stem(String name) {
    int bracket = name.indexOf('[');
    return bracket > 0 && name.endsWith("]") ? name.substring(0, bracket) : name;
  }

  private void addPriorityLevels() {
    TreeMap<Integer, Set<Element>> numbered = new TreeMap<>();
    Map<String, List<Element>> computed = new LinkedHashMap<>();
    for (Element goal : source.elements(Kind.GOAL)) {
      String text = Attribute.PRIORITY.text(source.get(goal));
      if (text.matches("|[1-9]\\d{0,8}")) {
        int priority = text.isEmpty() ? 1 : Integer.parseInt(text);
        numbered.computeIfAbsent(priority, p -> new LinkedHashSet<>()).add(goal);
      } else {
        computed.computeIfAbsent(text, t -> new ArrayList<>()).add(goal);
      }
    }
    Set<Element> seen = new LinkedHashSet<>(source.elements(Kind.GOAL));
    for (Goal goal : source.problem().map(p -> p.goals()).orElse(List.of())) {
      Element element = Element.of(Kind.GOAL, stem(goal.name()));
      if (!seen.contains(Element.of(Kind.GOAL, goal.name())) && seen.add(element)) {
        numbered.computeIfAbsent(goal.priority(), p -> new LinkedHashSet<>()).add(element);
      }
    }
    if (!seen.isEmpty()) {
      int last = numbered.isEmpty() ? 0 : numbered.lastKey();
      for (int priority = 1; priority < last && last <= LAST_GAP; priority++) {
        numbered.putIfAbsent(priority, Set.of());
      }
      numbered.put(last + 1, Set.of());
    }
    numbered.forEach((p, goals) -> levels.add(new Level("Priority " + p, p, List.copyOf(goals))));
    computed.forEach((text, goals) -> levels.add(new Level("By formula", 0, goals)));
  }

  private void findInputs() {
    for (Symbol symbol : source.symbols()) {
      if (symbol.kind() == Symbol.Kind.QUANTITY) {
        inputs.put(symbol.name(), Element.of(Kind.QUANTITY, symbol.name()));
        signatures.put(symbol.name(), symbol.signature());
      }
    }
    for (Kind kind : List.of(Kind.PARAM, Kind.VARIABLE, Kind.LET, Kind.OBJECTIVE)) {
      source.elements(kind).forEach(element -> inputs.put(element.name(), element));
    }
  }

  private int place(Element element) {
    return places.computeIfAbsent(element, added -> places.size());
  }

  /** Follows formulas to what they use in turn; a work list, since such a chain can be long. */
  private void addDependencies(Element first) {
    List<Element> users = new ArrayList<>(List.of(first));
    for (int i = 0; i < users.size(); i++) {
      Element user = users.get(i);
      Set<Element> used = new LinkedHashSet<>();
      for (Reference use : source.find(user).map(Uses::references).orElse(List.of())) {
        Element input = inputs.get(use.getName());
        if (input != null && !input.equals(user) && used.add(input)) {
          if (input.kind() == Kind.LET && !places.containsKey(input)) {
            users.add(input);
          }
          edges.add(
              new Edge(
                  Element.MODEL,
                  place(input),
                  place(user),
                  "",
                  Edge.Style.DEPENDENCY,
                  0,
                  Mark.NONE));
        }
      }
    }
  }

  /** The first nodes, those in the bands, all get one width. */
  private List<Node> nodes(int asked) {
    Map<Element, List<Diagnostic>> found = source.diagnostics();
    List<Node> nodes = new ArrayList<>();
    for (Element element : places.keySet()) {
      boolean input = nodes.size() >= asked;
      String title =
          source
              .find(element)
              .map(Labels::name)
              .orElse(signatures.getOrDefault(element.name(), element.name()));
      List<String> lines =
          input ? List.of() : source.find(element).map(GoalScene::lines).orElse(List.of());
      String note = source.find(element).map(Labels::importance).orElse("");
      double width =
          Math.max(Node.widthFor(title, lines), input ? 0 : Node.widthFor(title, List.of()) + NOTE);
      nodes.add(
          new Node(
              element,
              title,
              lines,
              input ? Math.min(WIDEST_INPUT, width) : Math.min(WIDEST, Math.max(280, width)),
              Node.heightFor(lines.size()),
              Mark.of(found.get(element)),
              new Node.Outcome(Node.Verdict.NONE, note, OptionalDouble.empty())));
    }
    nodes.subList(0, asked).stream()
        .map(Node::width)
        .max(Comparator.naturalOrder())
        .ifPresent(widest -> nodes.subList(0, asked).replaceAll(node -> node.withWidth(widest)));
    return nodes;
  }

  private static List<String> lines(EObject statement) {
    List<String> lines = new ArrayList<>();
    var line = new StringBuilder();
    for (String word : Labels.formula(statement).split(" ")) {
      if (line.length() > 0 && Node.widthFor("", List.of(line + word)) > WIDEST) {
        lines.add(line.toString().strip());
        line.setLength(0);
      }
      line.append(word).append(' ');
    }
    lines.add(line.toString().strip());
    // Of a long formula, the end has the target.
    return lines.size() <= 3 ? lines : List.of(lines.get(0), "…", lines.get(lines.size() - 1));
  }
}
