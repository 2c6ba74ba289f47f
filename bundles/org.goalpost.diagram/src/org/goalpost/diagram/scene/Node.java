package org.goalpost.diagram.scene;

import java.util.List;
import java.util.OptionalDouble;
import org.goalpost.diagram.source.Element;

/**
 * A box of a diagram.
 *
 * @param lines what stands under the title
 * @param outcome how it fares in the solution that is drawn
 */
public record Node(
    Element element,
    String title,
    List<String> lines,
    double width,
    double height,
    Mark mark,
    Outcome outcome) {
  /** The height of the strip with the title. */
  public static final double HEADER = 22;

  public static final double LINE = 14;
  public static final double PADDING = 7;

  /** Where the title starts, after the symbol. */
  public static final double INDENT = 26;

  /** What a solution makes of a node. */
  public enum Verdict {
    NONE,
    CLOSED,
    MET,
    MISSED
  }

  /**
   * A node's part in a solution.
   *
   * @param note a few words at the end of the title's strip
   * @param share of its capacity that is used, or of its demand that is met
   */
  public record Outcome(Verdict verdict, String note, OptionalDouble share) {
    public static final Outcome NONE = new Outcome(Verdict.NONE, "", OptionalDouble.empty());
  }

  /** The width in which no text is cut. */
  static double widthFor(String title, List<String> lines) {
    double width = INDENT + Type.TITLE.width(title) + PADDING;
    for (String line : lines) {
      width = Math.max(width, Type.DETAIL.width(line) + 2 * PADDING);
    }
    return Math.ceil(width);
  }

  static double heightFor(int lines) {
    return HEADER + (lines == 0 ? 0 : lines * LINE + 6);
  }

  Node withWidth(double other) {
    return new Node(element, title, lines, other, height, mark, outcome);
  }

  /** The same node in a solution; it widens if its figures need that. */
  Node solved(List<String> figures, Outcome solved) {
    double needed = Math.max(width, widthFor("", figures));
    return new Node(element, title, figures, needed, height, mark, solved);
  }
}
