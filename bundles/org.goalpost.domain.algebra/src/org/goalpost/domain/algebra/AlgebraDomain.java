package org.goalpost.domain.algebra;

import java.util.ArrayList;
import java.util.List;
import org.goalpost.model.core.Declaration;
import org.goalpost.model.core.LetDeclaration;
import org.goalpost.model.core.Model;
import org.goalpost.model.core.Statement;
import org.goalpost.model.core.VariableDeclaration;
import org.goalpost.model.domain.Domain;
import org.goalpost.model.domain.DomainContext;

/** Models that need no vocabulary: the user declares every variable. */
public final class AlgebraDomain implements Domain {
  @Override
  public Reporting define(Model model, DomainContext context) {
    return problem -> {
      List<Family> families = new ArrayList<>();
      for (Statement statement : model.getStatements()) {
        if (statement instanceof VariableDeclaration || statement instanceof LetDeclaration) {
          Declaration declaration = (Declaration) statement;
          families.add(Family.of(declaration, context.quantity(declaration)));
        }
      }
      return new FamilyReporter(families, context.scenarios());
    };
  }
}
