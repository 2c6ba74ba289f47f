package org.goalpost.diagram.scene;

import org.goalpost.diagram.source.Element;

/**
 * An arrow between two nodes, which are given by their places in the scene.
 *
 * @param element its link; {@link Element#MODEL} for a dependency, which cannot be selected
 * @param share of the largest flow, if it is {@link Style#FLOWING}
 */
public record Edge(
    Element element, int from, int to, String label, Style style, double share, Mark mark) {
  /** What an arrow says. */
  public enum Style {
    LINK,
    FLOWING,
    IDLE,
    DEPENDENCY
  }

  /** The width of its line. */
  public double width() {
    return style == Style.FLOWING ? 1.5 + 7.5 * share : style == Style.LINK ? 1.3 : 1;
  }
}
