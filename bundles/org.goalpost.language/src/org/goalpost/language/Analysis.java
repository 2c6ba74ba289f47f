package org.goalpost.language;

import java.util.List;
import java.util.Optional;
import org.goalpost.core.problem.Problem;
import org.goalpost.language.source.Finding;
import org.goalpost.language.source.Symbol;

/**
 * All that an editor can learn from a model.
 *
 * @param findings in the order of the text; only the syntax errors, while there are any
 * @param symbols as many as could be found, also in a faulty model; none with a syntax error
 * @param problem empty if any finding is an error
 */
public record Analysis(List<Finding> findings, List<Symbol> symbols, Optional<Problem> problem) {
  public Analysis {
    findings = List.copyOf(findings);
    symbols = List.copyOf(symbols);
  }
}
