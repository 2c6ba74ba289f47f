package org.goalpost.language.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.problem.Problem;
import org.goalpost.language.Changes;
import org.goalpost.language.Finding;
import org.goalpost.language.Symbol;
import org.goalpost.language.syntax.Document;
import org.goalpost.language.syntax.Spans;
import org.goalpost.model.core.Model;

/** What came of compiling a model. */
public record Compilation(List<Finding> findings, List<Symbol> symbols, Optional<Problem> problem) {
  public static Compilation of(Document document, Model model, DataFiles files, Changes changes) {
    List<Finding> findings = new ArrayList<>(document.linkErrors());
    var cause = "no installed plug-in compiles this kind of model";
    findings.add(
        new Finding(
            Diagnostic.error(document.location(0), cause, ""), Spans.ofName(model), List.of()));
    return new Compilation(findings, List.of(), Optional.empty());
  }
}
