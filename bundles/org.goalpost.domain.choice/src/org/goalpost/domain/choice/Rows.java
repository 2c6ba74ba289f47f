package org.goalpost.domain.choice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.problem.Distribution;
import org.goalpost.core.text.Numbers;
import org.goalpost.core.text.Suggestions;
import org.goalpost.model.choice.Alternative;
import org.goalpost.model.choice.AlternativeTable;
import org.goalpost.model.choice.Cell;
import org.goalpost.model.choice.OutcomeTable;
import org.goalpost.model.choice.SkipIncomplete;
import org.goalpost.model.core.Entry;
import org.goalpost.model.core.Formula;
import org.goalpost.model.core.ListLiteral;
import org.goalpost.model.core.Model;
import org.goalpost.model.core.Statement;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.reading.Statements;

/** Gathers the alternatives from all statements and files. Each value is given exactly once. */
final class Rows {
  /** An alternative with all its values. */
  record Row(String name, List<Distribution> values, SourceLocation location) {}

  /** An alternative as far as it has been read. */
  record Draft(String name, EObject part, SourceLocation location, Map<Integer, Outcomes> cells) {}

  private static final int MOST_NAMED = 20;

  private final Map<String, Draft> drafts = new LinkedHashMap<>();
  private final Criteria criteria;
  private final DomainContext context;

  private Rows(Criteria criteria, DomainContext context) {
    this.criteria = criteria;
    this.context = context;
  }

  static List<Row> of(Model model, Criteria criteria, DomainContext context) {
    Rows rows = new Rows(criteria, context);
    TableFiles files = new TableFiles(rows, criteria, context);
    for (Statement statement : model.getStatements()) {
      if (statement instanceof AlternativeTable file) {
        rows.attempt(file, () -> files.readAlternatives(file.getTable()));
      } else if (statement instanceof OutcomeTable file) {
        rows.attempt(file, () -> files.readOutcomes(file.getTable()));
      } else if (statement instanceof Alternative written) {
        Draft draft = rows.named(written.getTitle(), written, context.locate(written));
        written.getCells().forEach(cell -> rows.attempt(cell, () -> rows.read(cell, draft)));
      }
    }
    boolean faulty = context.hasErrors() || files.lacksColumns(model);
    List<SkipIncomplete> skips = Statements.all(model, SkipIncomplete.class);
    List<Row> complete = rows.complete(faulty, skips);
    if (complete.isEmpty() && !context.hasErrors()) {
      context.error(
          model,
          "the choice has no alternative with all its values",
          "Name a file, as in: alternatives \"offers.csv\"; or write: alternative A { price 20 }");
    }
    return complete;
  }

  Draft named(String name, EObject part, SourceLocation location) {
    return drafts.computeIfAbsent(name, key -> new Draft(name, part, location, new HashMap<>()));
  }

  /** Starts a cell, which may so far be empty at most. */
  Outcomes open(Draft draft, int criterion, SourceLocation location) {
    Outcomes cell = new Outcomes(location);
    Outcomes earlier = draft.cells().put(criterion, cell);
    if (earlier != null && !earlier.isMissing()) {
      throw new InputException(
          location,
          describe(draft, criterion) + " is given twice",
          "It is also at " + earlier.location() + ". Remove one.");
    }
    return cell;
  }

  private void read(Cell cell, Draft draft) {
    int criterion = criteria.names().indexOf(cell.getCriterion());
    if (criterion < 0) {
      context.error(
          cell,
          "there is no criterion '" + cell.getCriterion() + "'",
          Suggestions.advice(cell.getCriterion(), criteria.names()));
      return;
    }
    Outcomes outcomes = open(draft, criterion, context.locate(cell));
    Formula value = cell.getValue();
    for (Formula item : value instanceof ListLiteral list ? list.getItems() : List.of(value)) {
      if (item instanceof Entry entry) {
        double outcome = context.number(entry.getKey()).orElse(0);
        outcomes.add(outcome, context.number(entry.getValue()).orElse(0), context.locate(entry));
      } else {
        context.number(item).ifPresent(outcomes::add);
      }
    }
  }

  /** After another fault, a gap may be only its echo, and is not reported. */
  private List<Row> complete(boolean faulty, List<SkipIncomplete> skips) {
    List<Row> rows = new ArrayList<>();
    List<String> skipped = new ArrayList<>();
    for (Draft draft : drafts.values()) {
      List<Distribution> values = new ArrayList<>();
      List<String> lacking = new ArrayList<>();
      SourceLocation place = draft.location();
      for (int j = 0; j < criteria.all().size(); j++) {
        Outcomes cell = draft.cells().get(j);
        if (cell == null || cell.isMissing()) {
          place = cell != null && lacking.isEmpty() ? cell.location() : place;
          lacking.add(criteria.all().get(j).name());
        } else {
          String what = describe(draft, j);
          attempt(draft.part(), () -> values.add(cell.distribution(what)));
        }
      }
      if (values.size() == criteria.all().size()) {
        rows.add(new Row(draft.name(), values, draft.location()));
      } else if (!lacking.isEmpty() && !faulty) {
        String names = String.join(", ", lacking);
        skipped.add(draft.name() + " (" + names + ")");
        if (skips.isEmpty() && skipped.size() <= MOST_NAMED) {
          String advice = "Fill it in, or add the line 'skip incomplete' to leave such rows out.";
          String cause = "'" + draft.name() + "' has no value for " + names;
          context.report(draft.part(), Diagnostic.error(place, cause, advice));
        }
      }
    }
    if (!skips.isEmpty() && !skipped.isEmpty()) {
      context.warn(
          skips.get(0),
          Numbers.count(skipped.size(), "alternative")
              + " left out for lack of a value: "
              + skipped.stream().limit(MOST_NAMED).collect(Collectors.joining("; "))
              + (skipped.size() > MOST_NAMED ? "; and more" : ""),
          "Fill the values in to have them ranked.");
    }
    return rows;
  }

  private String describe(Draft draft, int criterion) {
    return criteria.all().get(criterion).name() + " of '" + draft.name() + "'";
  }

  private void attempt(EObject part, Runnable reading) {
    try {
      reading.run();
    } catch (InputException fault) {
      fault.diagnostics().forEach(diagnostic -> context.report(part, diagnostic));
    }
  }
}
