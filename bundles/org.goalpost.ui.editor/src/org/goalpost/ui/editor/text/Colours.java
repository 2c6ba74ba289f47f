package org.goalpost.ui.editor.text;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.goalpost.language.ide.Colouring.Coloured;
import org.goalpost.language.ide.Colouring.Style;
import org.goalpost.ui.Theme;

/** Paints the last check's colours. Until the next, they move along with the text. */
public final class Colours extends PresentationReconciler {
  private int[] starts = {};
  private int[] ends = {};
  private Style[] styles = {};

  @Override
  public void install(ITextViewer viewer) {
    var painter = new Painter();
    setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
    super.install(viewer);
    Checker checker = Checker.of(viewer);
    checker.beforeEdit(this::shift);
    checker.onChecked(viewer.getTextWidget(), checked -> show(viewer, checked.colours()));
    Theme.onChange(viewer.getTextWidget(), viewer::invalidateTextPresentation);
  }

  /**
   * Repaints only the stretch that differs, since repainting a long model would halt the typing.
   */
  private void show(ITextViewer viewer, List<Coloured> colours) {
    int common = Math.min(starts.length, colours.size());
    int head = 0;
    while (head < common && isShown(head, colours.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < common
        && isShown(starts.length - 1 - tail, colours.get(colours.size() - 1 - tail))) {
      tail++;
    }
    int from = head == 0 ? 0 : ends[head - 1];
    int to = tail == 0 ? viewer.getDocument().getLength() : starts[starts.length - tail];
    starts = colours.stream().mapToInt(Coloured::offset).toArray();
    ends = colours.stream().mapToInt(token -> token.offset() + token.length()).toArray();
    styles = colours.stream().map(Coloured::style).toArray(Style[]::new);
    if (from < to) {
      ((ITextViewerExtension2) viewer).invalidateTextPresentation(from, to - from);
    }
  }

  private boolean isShown(int index, Coloured token) {
    return starts[index] == token.offset()
        && ends[index] == token.offset() + token.length()
        && styles[index] == token.style();
  }

  /** Text typed inside a token takes its colour; a token that is replaced shrinks to nothing. */
  private void shift(DocumentEvent edit) {
    int start = edit.getOffset();
    int end = start + edit.getLength();
    int growth = (edit.getText() == null ? 0 : edit.getText().length()) - edit.getLength();
    for (int i = firstEndingAfter(start); i < starts.length; i++) {
      if (starts[i] >= start) {
        starts[i] = Math.max(starts[i], end) + growth;
      }
      ends[i] = ends[i] > end ? ends[i] + growth : Math.max(start, starts[i]);
    }
  }

  private int firstEndingAfter(int offset) {
    int index = Arrays.binarySearch(ends, offset);
    index = index < 0 ? -index - 1 : index;
    while (index < ends.length && ends[index] == offset) {
      index++;
    }
    return index;
  }

  private static Color colour(Style style) {
    return switch (style) {
      case KEYWORD -> themed(0x8a1f7c, 0xd9a0f0);
      case COMMENT -> Theme.MUTED.color();
      case TEXT, MEMBER -> Theme.GOOD.color();
      case NUMBER -> Theme.WARNING.color();
      case DATA -> themed(0x0b7480, 0x5fd0d6);
      case DECISION -> Theme.ACCENT.color();
      case AIM -> themed(0xb84e00, 0xffa14a);
      case FUNCTION -> themed(0x5b45c4, 0xb4aaff);
    };
  }

  private static Color themed(int light, int dark) {
    return Theme.color(Theme.isDark() ? dark : light);
  }

  private final class Painter implements IPresentationDamager, IPresentationRepairer {
    @Override
    public void setDocument(IDocument document) {}

    @Override
    public IRegion getDamageRegion(ITypedRegion all, DocumentEvent edit, boolean repartitioned) {
      return new Region(edit.getOffset(), edit.getText() == null ? 0 : edit.getText().length());
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
      Color[] palette = Arrays.stream(Style.values()).map(Colours::colour).toArray(Color[]::new);
      int at = damage.getOffset();
      int end = at + damage.getLength();
      for (int i = firstEndingAfter(at); i < starts.length && starts[i] < end; i++) {
        int from = Math.max(starts[i], at);
        int to = Math.min(ends[i], end);
        if (from < to) {
          plain(presentation, at, from);
          int weight = styles[i] == Style.KEYWORD ? SWT.BOLD : SWT.NORMAL;
          presentation.addStyleRange(
              new StyleRange(from, to - from, palette[styles[i].ordinal()], null, weight));
          at = to;
        }
      }
      plain(presentation, at, end);
    }

    /** The viewer keeps the old style of whatever a presentation leaves out at its ends. */
    private static void plain(TextPresentation presentation, int from, int to) {
      if (from < to) {
        presentation.addStyleRange(new StyleRange(from, to - from, null, null));
      }
    }
  }
}
