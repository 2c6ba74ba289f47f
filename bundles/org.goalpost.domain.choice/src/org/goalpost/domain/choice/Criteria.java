package org.goalpost.domain.choice;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.goalpost.core.problem.Alternatives;
import org.goalpost.core.problem.Sense;
import org.goalpost.model.choice.Criterion;
import org.goalpost.model.choice.CriterionList;
import org.goalpost.model.core.Model;
import org.goalpost.model.core.ObjectiveDeclaration;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.reading.Statements;

/**
 * The columns that a choice declares.
 *
 * @param parts where each is written
 */
record Criteria(List<Alternatives.Criterion> all, List<Criterion> parts) {
  static Criteria of(Model model, DomainContext context) {
    Criteria criteria = new Criteria(new ArrayList<>(), new ArrayList<>());
    Set<String> names = new HashSet<>();
    for (CriterionList list : Statements.all(model, CriterionList.class)) {
      for (Criterion part : list.getCriteria()) {
        if (names.add(part.getTitle())) {
          criteria.all.add(read(part, list, context));
          criteria.parts.add(part);
        } else {
          context.error(part, "'" + part.getTitle() + "' is a criterion already", "Name it once.");
        }
      }
    }
    for (var objective : Statements.all(model, ObjectiveDeclaration.class)) {
      if (names.contains(objective.getName())) {
        context.error(
            objective,
            "'" + objective.getName() + "' is a criterion, and so an objective already",
            "Give this objective another name.");
      }
    }
    if (names.isEmpty()) {
      context.error(
          model,
          "the choice has no criteria",
          "Name the columns that count, as in: criterion price { less is better }");
    }
    return criteria;
  }

  /** What a criterion is called in a file. */
  String heading(int criterion) {
    Criterion part = parts.get(criterion);
    return part.getColumn() == null ? part.getTitle() : part.getColumn();
  }

  /** The criteria that read from a heading, in any letter case unless the case tells them apart. */
  int[] headed(String text) {
    int[] exact = IntStream.range(0, all.size()).filter(j -> heading(j).equals(text)).toArray();
    return exact.length > 0
        ? exact
        : IntStream.range(0, all.size()).filter(j -> heading(j).equalsIgnoreCase(text)).toArray();
  }

  List<String> names() {
    return all.stream().map(Alternatives.Criterion::name).toList();
  }

  private static Alternatives.Criterion read(
      Criterion part, CriterionList list, DomainContext context) {
    boolean less = part.isLess() || list.isInput();
    if (less && (part.isMore() || list.isOutput())) {
      context.error(
          part,
          "more and less of '" + part.getTitle() + "' cannot both be better",
          "Less of an input is better, and more of an output.");
    }
    double weight = part.getWeight() == null ? 1 : context.number(part.getWeight()).orElse(1);
    if (weight < 0) {
      context.error(
          part.getWeight(),
          "a weight cannot be negative",
          "For the other direction, write 'less is better' or 'more is better'.");
    }
    return new Alternatives.Criterion(
        part.getTitle(),
        less ? Sense.MINIMIZE : Sense.MAXIMIZE,
        weight,
        part.getAspiration() == null
            ? OptionalDouble.empty()
            : context.number(part.getAspiration()),
        context.locate(part));
  }
}
