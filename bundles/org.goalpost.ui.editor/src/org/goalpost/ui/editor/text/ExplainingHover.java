package org.goalpost.ui.editor.text;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.widgets.Shell;
import org.goalpost.language.ide.Explanation;
import org.goalpost.ui.Theme;
import org.jspecify.annotations.Nullable;

/** Says what the word under the pointer means, and what it comes to. */
public final class ExplainingHover implements ITextHover, ITextHoverExtension {
  /** Shows the markup of {@link #markup}. */
  static final IInformationControlCreator BOX = ExplainingHover::box;

  @Override
  public @Nullable IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return at(viewer, offset)
        .map(found -> new Region(found.span().offset(), found.span().length()))
        .orElse(null);
  }

  @Override
  @SuppressWarnings("deprecation") // The interface still demands it.
  public @Nullable String getHoverInfo(ITextViewer viewer, @Nullable IRegion region) {
    return region == null
        ? null
        : at(viewer, region.getOffset()).map(found -> markup(found.explanation())).orElse(null);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return BOX;
  }

  private static IInformationControl box(Shell parent) {
    var box = new DefaultInformationControl(parent, false);
    box.setBackgroundColor(Theme.SURFACE.color());
    box.setForegroundColor(Theme.TEXT.color());
    return box;
  }

  private static Optional<Explanation.Located> at(ITextViewer viewer, int offset) {
    return Checker.find(viewer)
        .flatMap(Checker::current)
        .flatMap(checked -> Explanation.at(checked.snapshot(), offset));
  }

  static String markup(Explanation about) {
    return Stream.of(about.value(), about.help())
        .filter(text -> !text.isEmpty())
        .map(text -> "<br>" + escaped(text))
        .collect(Collectors.joining("", "<b>" + escaped(about.title()) + "</b>", ""));
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\n", "<br>");
  }
}
