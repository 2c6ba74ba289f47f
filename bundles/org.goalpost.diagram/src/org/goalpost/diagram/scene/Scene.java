package org.goalpost.diagram.scene;

import java.util.List;

/** What a diagram shows, before it has a place for anything. */
public record Scene(List<Node> nodes, List<Edge> edges) {}
