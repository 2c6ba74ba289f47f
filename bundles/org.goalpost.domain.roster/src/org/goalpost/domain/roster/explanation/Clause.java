package org.goalpost.domain.roster.explanation;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Problem;

/** One rule as the user wrote it, with all of its rows. */
record Clause(String name, SourceLocation location, List<Constraint> rows) {
  /** A problem's rules in the order of its rows, without those that make it a roster at all. */
  static List<Clause> of(Problem problem, List<Constraint> structure) {
    Set<Constraint> given = Collections.newSetFromMap(new IdentityHashMap<>());
    given.addAll(structure);
    return problem.rules().stream()
        .filter(row -> !given.contains(row))
        .collect(
            Collectors.groupingBy(
                row -> List.of(Formulas.stem(row.name()), row.location()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(rows -> new Clause(Formulas.stem(rows.get(0).name()), rows.get(0).location(), rows))
        .toList();
  }
}
