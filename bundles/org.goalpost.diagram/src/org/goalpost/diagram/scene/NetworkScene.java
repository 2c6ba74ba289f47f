package org.goalpost.diagram.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.goalpost.core.Diagnostic;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Kind;
import org.goalpost.diagram.source.Labels;
import org.goalpost.diagram.source.Source;
import org.goalpost.model.supplychain.Link;
import org.goalpost.model.supplychain.Site;

/** The sites and links of a supply chain. */
public final class NetworkScene {
  /** The size of a site with little to say. */
  public static final Box SITE = new Box(0, 0, 144, 64);

  private static final double WIDEST = 260;

  /** A site grows to give each of its links room for a label, up to this many. */
  private static final int LABELLED_LINKS = 8;

  private NetworkScene() {}

  /** A link to nowhere ends at a node of its own, so that it can be seen and mended. */
  public static Scene of(Source source) {
    Map<Element, List<Diagnostic>> found = source.diagnostics();
    Map<Element, Integer> places = new LinkedHashMap<>();
    for (Element element : source.elements()) {
      if (element.kind().isSite() && source.site(element.name()).equals(element)) {
        places.put(element, places.size());
      }
    }
    List<Edge> edges = new ArrayList<>();
    Map<Integer, Integer> leaving = new HashMap<>();
    for (Element link : source.elements(Kind.LINK)) {
      int from = places.computeIfAbsent(source.site(link.name()), unknown -> places.size());
      int to = places.computeIfAbsent(source.site(link.target()), unknown -> places.size());
      String label = Labels.link((Link) source.get(link));
      edges.add(new Edge(link, from, to, label, Edge.Style.LINK, 0, Mark.of(found.get(link))));
      leaving.merge(from, 1, Integer::sum);
    }
    List<Node> nodes = new ArrayList<>();
    places.forEach(
        (site, place) ->
            nodes.add(
                node(source, site, leaving.getOrDefault(place, 0), Mark.of(found.get(site)))));
    return new Scene(nodes, edges);
  }

  private static Node node(Source source, Element site, int links, Mark mark) {
    boolean known = site.kind() != Kind.UNKNOWN_SITE;
    List<String> lines = known ? Labels.details((Site) source.get(site)) : List.of("no such site");
    if (lines.isEmpty()) {
      lines = List.of("unlimited capacity");
    }
    double width = Math.min(WIDEST, Math.max(SITE.width(), Node.widthFor(site.name(), lines)));
    double height = Math.max(SITE.height(), Node.heightFor(lines.size()));
    if (links <= LABELLED_LINKS) {
      height = Math.max(height, links * Node.LINE);
    }
    return new Node(
        site, site.name(), lines, width, height, known ? mark : Mark.ERROR, Node.Outcome.NONE);
  }
}
