package org.goalpost.ui.editor.text;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension5;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.goalpost.language.source.Span;
import org.jspecify.annotations.Nullable;

/** Leads from a name to its declaration, by F3 or Ctrl and a click. */
public final class Definitions extends AbstractHyperlinkDetector {
  @Override
  public IHyperlink @Nullable [] detectHyperlinks(ITextViewer viewer, IRegion at, boolean several) {
    return Checker.find(viewer)
        .flatMap(checker -> checker.now().mentionAt(at.getOffset()))
        .flatMap(use -> use.symbol().declaration().map(to -> new Jump(viewer, use.span(), to)))
        .map(jump -> new IHyperlink[] {jump})
        .orElse(null);
  }

  private record Jump(ITextViewer viewer, Span from, Span to) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new Region(from.offset(), from.length());
    }

    @Override
    public String getTypeLabel() {
      return "Definition";
    }

    @Override
    public String getHyperlinkText() {
      return "Go to Definition";
    }

    @Override
    public void open() {
      if (viewer instanceof ITextViewerExtension5 folded) {
        folded.exposeModelRange(new Region(to.offset(), to.length()));
      }
      viewer.setSelectedRange(to.offset(), to.length());
      viewer.revealRange(to.offset(), to.length());
    }
  }
}
