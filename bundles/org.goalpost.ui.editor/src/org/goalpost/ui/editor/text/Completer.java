package org.goalpost.ui.editor.text;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.goalpost.language.ide.Completion;
import org.goalpost.language.source.ModelText;
import org.jspecify.annotations.Nullable;

/** Lists what can be typed at the caret. The Generic Editor asks from a background thread. */
public final class Completer implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int caret) {
    IDocument document = viewer.getDocument();
    ModelText text = document == null ? ModelText.of("") : Documents.text(document);
    Completion found = Completion.at(text, Math.min(caret, text.text().length()));
    return found.proposals().stream()
        .map(proposal -> new Offer(proposal, found.typed().offset()))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
