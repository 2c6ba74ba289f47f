package org.goalpost.ui.editor.text;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.goalpost.language.ide.Colouring;
import org.goalpost.language.source.Symbol;
import org.goalpost.ui.Icons;

/** The small pictures of the outline and of the proposals. */
public final class KindIcons {
  private KindIcons() {}

  /** The picture for a kind of name, or for what is none. It needs no disposal. */
  public static Image of(Optional<Symbol.Kind> kind) {
    String name = kind.map(KindIcons::name).orElse("other");
    String key = KindIcons.class.getName() + name;
    ImageRegistry images = JFaceResources.getImageRegistry();
    if (images.getDescriptor(key) == null) {
      images.put(key, Icons.of(KindIcons.class, name));
    }
    return images.get(key);
  }

  private static String name(Symbol.Kind kind) {
    return kind == Symbol.Kind.CONSTRAINT
        ? "rule"
        : Colouring.style(kind).map(style -> style.name().toLowerCase(Locale.ROOT)).orElse("other");
  }
}
