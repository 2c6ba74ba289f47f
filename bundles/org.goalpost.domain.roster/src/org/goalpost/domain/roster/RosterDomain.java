package org.goalpost.domain.roster;

import org.goalpost.domain.roster.formulation.Decisions;
import org.goalpost.domain.roster.formulation.Equations;
import org.goalpost.domain.roster.formulation.Vocabulary;
import org.goalpost.domain.roster.reading.Reading;
import org.goalpost.domain.roster.reading.WardReader;
import org.goalpost.model.core.Model;
import org.goalpost.model.domain.Domain;
import org.goalpost.model.domain.DomainContext;

/** Rosters: one yes-or-no decision for each person, day and shift. */
public final class RosterDomain implements Domain {
  @Override
  public Reporting define(Model model, DomainContext context) {
    Reading reading = WardReader.read(model, context);
    var decisions = new Decisions(model, reading, context);
    var equations = new Equations(reading, decisions, context);
    if (!context.hasErrors()) {
      equations.add(model);
    }
    Vocabulary.define(reading, decisions, equations.penalty(), context);
    return problem -> new RosterReporter(reading, decisions, problem);
  }
}
