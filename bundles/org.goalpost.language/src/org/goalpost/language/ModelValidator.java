package org.goalpost.language;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LineAndColumn;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.goalpost.language.source.Finding;
import org.goalpost.language.source.ModelText;

/** Gives Xtext the compiler's findings. An issue's data are the finding's replacements. */
public final class ModelValidator implements IResourceValidator {
  @Override
  public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancel) {
    if (!(resource instanceof XtextResource xtext) || xtext.getParseResult() == null) {
      return List.of();
    }
    ICompositeNode root = xtext.getParseResult().getRootNode();
    URI uri = CommonPlugin.resolve(resource.getURI());
    Path folder = uri.isFile() ? Path.of(uri.toFileString()).toAbsolutePath().getParent() : null;
    var text = new ModelText(String.valueOf(uri.lastSegment()), folder, root.getText());
    return ParsedModel.of(text).analyze().findings().stream()
        .map(finding -> issue(finding, text, root, resource.getURI()))
        .toList();
  }

  private static Issue issue(Finding finding, ModelText text, ICompositeNode root, URI uri) {
    var diagnostic = finding.diagnostic();
    boolean elsewhere = !diagnostic.location().file().equals(text.file());
    LineAndColumn start = NodeModelUtils.getLineAndColumn(root, finding.span().offset());
    LineAndColumn end = NodeModelUtils.getLineAndColumn(root, finding.span().end());
    var issue = new Issue.IssueImpl();
    issue.setSeverity(finding.isError() ? Severity.ERROR : Severity.WARNING);
    issue.setType(CheckType.FAST);
    issue.setMessage(
        (elsewhere ? diagnostic.location() + ": " : "")
            + diagnostic.cause()
            + (diagnostic.advice().isEmpty() ? "" : "\n" + diagnostic.advice()));
    issue.setUriToProblem(uri);
    issue.setOffset(finding.span().offset());
    issue.setLength(finding.span().length());
    issue.setLineNumber(start.getLine());
    issue.setColumn(start.getColumn());
    issue.setLineNumberEnd(end.getLine());
    issue.setColumnEnd(end.getColumn());
    issue.setData(finding.replacements().toArray(String[]::new));
    return issue;
  }
}
