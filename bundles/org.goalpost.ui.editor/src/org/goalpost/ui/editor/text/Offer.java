package org.goalpost.ui.editor.text;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.goalpost.language.ide.Proposal;
import org.goalpost.language.source.Replacement;
import org.jspecify.annotations.Nullable;

/**
 * A proposal in the list. It stays there while what is typed still fits.
 *
 * @param start where the word being typed starts
 */
record Offer(Proposal proposal, int start)
    implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension3 {
  @Override
  public void apply(ITextViewer viewer, char trigger, int keys, int caret) {
    replace(viewer.getDocument(), caret);
  }

  @Override
  public void apply(IDocument document) {
    replace(document, start);
  }

  private void replace(IDocument document, int caret) {
    Documents.apply(document, List.of(new Replacement(start, caret - start, proposal.text())));
  }

  @Override
  public boolean validate(IDocument document, int caret, @Nullable DocumentEvent event) {
    try {
      return caret >= start && proposal.matches(document.get(start, caret - start));
    } catch (BadLocationException e) {
      return false;
    }
  }

  @Override
  public Point getSelection(IDocument document) {
    return new Point(start + proposal.caret(), 0);
  }

  @Override
  public String getDisplayString() {
    String title = proposal.explanation().title();
    return title.startsWith(proposal.label()) ? title : proposal.label();
  }

  @Override
  public Image getImage() {
    return KindIcons.of(proposal.kind());
  }

  @Override
  public String getAdditionalProposalInfo() {
    return ExplainingHover.markup(proposal.explanation());
  }

  @Override
  public IInformationControlCreator getInformationControlCreator() {
    return ExplainingHover.BOX;
  }

  @Override
  public CharSequence getPrefixCompletionText(IDocument document, int caret) {
    return proposal.text();
  }

  @Override
  public int getPrefixCompletionStart(IDocument document, int caret) {
    return start;
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {}

  @Override
  public void unselected(ITextViewer viewer) {}
}
