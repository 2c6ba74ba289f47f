package org.goalpost.diagram.source;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.goalpost.model.core.Named;

/**
 * Identifies a part of a model by name, so that it stays the same part while the text changes.
 *
 * @param name for a link, the site where it starts
 * @param target for a link, the site where it ends; otherwise empty
 */
public record Element(Kind kind, String name, String target) {
  /** The model as a whole. */
  public static final Element MODEL = of(Kind.MODEL, "");

  public static Element of(Kind kind, String name) {
    return new Element(kind, name, "");
  }

  /** The element that a parsed statement stands for. */
  public static Element of(EObject statement) {
    Kind kind = Kind.of(statement);
    if (kind == Kind.LINK) {
      // Read from the text, since an end that names no site has no object.
      List<ILeafNode> tokens = Tokens.of(statement);
      return link(Tokens.nameAt(tokens, 1), Tokens.nameAt(tokens, 3));
    }
    return kind != Kind.MODEL && statement instanceof Named named
        ? of(kind, Objects.toString(named.getName(), ""))
        : of(kind, "");
  }

  public static Element link(String from, String to) {
    return new Element(Kind.LINK, from, to);
  }

  /** Whether this is a link that starts or ends at the site. */
  public boolean touches(String site) {
    return kind == Kind.LINK && (name.equals(site) || target.equals(site));
  }

  /** Reads {@code Plant E}. */
  public String title() {
    return kind.title() + toString().substring(kind.noun().length());
  }

  /** Reads {@code plant E} or {@code link A → E}. */
  @Override
  public String toString() {
    return (kind.noun() + " " + name + (kind == Kind.LINK ? " → " + target : "")).strip();
  }
}
