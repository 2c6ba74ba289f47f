package org.goalpost.ui.choice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Alternatives;
import org.goalpost.core.problem.Distribution;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.ide.TextEdits;
import org.goalpost.language.source.ModelText;
import org.goalpost.language.source.Replacement;
import org.goalpost.model.Spelling;
import org.goalpost.model.choice.Alternative;
import org.goalpost.model.choice.AlternativeTable;
import org.goalpost.model.choice.Cell;
import org.goalpost.model.choice.Criterion;
import org.goalpost.model.choice.CriterionList;
import org.goalpost.model.choice.OutcomeTable;
import org.goalpost.model.choice.SkipIncomplete;
import org.goalpost.model.core.Model;
import org.goalpost.model.reading.Statements;
import org.jspecify.annotations.Nullable;

/** A choice's text seen as a table, and the changes to that text that edit the table. */
record ChoiceText(TextEdits edits, Model model) {
  ChoiceText(String text, Model model) {
    this(new TextEdits(text), model);
  }

  /** What a criterion has, in the order of the table's first rows. */
  enum Setting {
    BETTER,
    WEIGHT,
    ASPIRATION
  }

  static ChoiceText of(ModelText source) {
    ParsedModel parsed = ParsedModel.of(source);
    if (parsed.hasSyntaxErrors()) {
      throw new InputException("the text has a syntax error", "Mend it on the Text page first.");
    }
    return new ChoiceText(source.text(), parsed.model().orElseThrow());
  }

  List<Criterion> criteria() {
    return all(CriterionList.class).stream().flatMap(list -> list.getCriteria().stream()).toList();
  }

  List<Alternative> alternatives() {
    return all(Alternative.class);
  }

  boolean readsFiles() {
    return !all(AlternativeTable.class).isEmpty() || !all(OutcomeTable.class).isEmpty();
  }

  String setting(Criterion criterion, Setting setting) {
    return switch (setting) {
      case BETTER -> criterion.isLess() || list(criterion).isInput() ? "less" : "more";
      case WEIGHT -> written(criterion.getWeight());
      case ASPIRATION -> written(criterion.getAspiration());
    };
  }

  String value(Alternative row, String criterion) {
    return cell(row, criterion).map(cell -> written(cell.getValue())).orElse("");
  }

  List<Replacement> set(Criterion criterion, Setting setting, String typed) {
    boolean sided = list(criterion).isInput() || list(criterion).isOutput();
    if (setting == Setting.BETTER && sided) {
      throw new InputException(
          "an input or an output has its direction", "Make it a criterion on the Text page.");
    }
    if (setting == Setting.BETTER && !List.of("more", "less").contains(typed)) {
      throw new InputException("'" + typed + "' is no direction", "Type more or less.");
    }
    StringJoiner parts = new StringJoiner(", ", " { ", " }").setEmptyValue("");
    for (Setting each : Setting.values()) {
      String value = each == setting ? typed : setting(criterion, each);
      if (each == Setting.BETTER ? !sided : !value.isEmpty()) {
        parts.add(
            switch (each) {
              case BETTER -> value + " is better";
              case WEIGHT -> "weight " + value;
              case ASPIRATION -> "aspiration " + value;
            });
      }
    }
    if (criterion.getColumn() != null) {
      parts.add("column " + Spelling.quoted(criterion.getColumn()));
    }
    return List.of(edits.replace(criterion, Spelling.name(criterion.getTitle()) + parts));
  }

  List<Replacement> set(Alternative row, String criterion, String typed) {
    Optional<Cell> cell = cell(row, criterion);
    if (cell.isPresent() && !typed.isEmpty()) {
      return List.of(edits.replace(cell.get().getValue(), typed));
    }
    List<String> cells =
        new ArrayList<>(
            row.getCells().stream()
                .filter(other -> !other.getCriterion().equals(criterion))
                .map(this::written)
                .toList());
    if (!typed.isEmpty()) {
      cells.add(Spelling.name(criterion) + " " + typed);
    }
    return List.of(edits.replace(row, statement(row.getTitle(), cells)));
  }

  List<Replacement> rename(Alternative row, String name) {
    requireNew(name, alternatives().stream().map(Alternative::getTitle).toList());
    return List.of(
        edits.replace(row, statement(name, row.getCells().stream().map(this::written).toList())));
  }

  List<Replacement> remove(Alternative row) {
    return List.of(edits.remove(row));
  }

  List<Replacement> addAlternative(String name) {
    requireNew(name, alternatives().stream().map(Alternative::getTitle).toList());
    return List.of(edits.addAfter(alternatives(), statement(name, List.of())));
  }

  List<Replacement> addCriterion(String name) {
    requireNew(name, criteria().stream().map(Criterion::getTitle).toList());
    return List.of(
        edits.addAfter(
            all(CriterionList.class), "criterion " + Spelling.name(name) + " { more is better }"));
  }

  /** Writes out the values that come from files, in place of the statements that read them. */
  List<Replacement> embed(Alternatives table) {
    List<Replacement> change = new ArrayList<>();
    for (EObject statement : model.getStatements()) {
      if (statement instanceof AlternativeTable
          || statement instanceof OutcomeTable
          || statement instanceof SkipIncomplete) {
        change.add(edits.remove(statement));
      }
    }
    List<String> lines = new ArrayList<>(List.of(""));
    for (Alternatives.Alternative row : table.rows()) {
      List<String> cells = new ArrayList<>();
      for (int j = 0; j < row.values().size(); j++) {
        String criterion = table.criteria().get(j).name();
        if (alternatives().stream()
            .noneMatch(
                own -> own.getTitle().equals(row.name()) && cell(own, criterion).isPresent())) {
          cells.add(Spelling.name(criterion) + " " + spelled(row.values().get(j)));
        }
      }
      if (!cells.isEmpty()) {
        lines.add(statement(row.name(), cells));
      }
    }
    change.add(edits.append(lines));
    return change;
  }

  static String spelled(Distribution value) {
    if (value.size() == 1) {
      return Spelling.number(value.outcome(0));
    }
    boolean even = IntStream.range(0, value.size()).allMatch(k -> value.odds(k) == 1);
    StringJoiner items = new StringJoiner(", ", "[", "]");
    for (int k = 0; k < value.size(); k++) {
      items.add(
          Spelling.number(value.outcome(k)) + (even ? "" : ": " + Spelling.number(value.odds(k))));
    }
    return items.toString();
  }

  private static String statement(String name, List<String> cells) {
    String braces = cells.isEmpty() ? " {}" : " { " + String.join(", ", cells) + " }";
    return "alternative " + Spelling.name(name) + braces;
  }

  private static void requireNew(String name, List<String> taken) {
    if (name.isEmpty() || taken.contains(name)) {
      throw new InputException(
          name.isEmpty() ? "the name is empty" : "'" + name + "' is taken", "Give another name.");
    }
  }

  private String written(@Nullable EObject part) {
    return part == null ? "" : edits.written(part);
  }

  private static Optional<Cell> cell(Alternative row, String criterion) {
    return row.getCells().stream()
        .filter(cell -> criterion.equals(cell.getCriterion()))
        .findFirst();
  }

  private static CriterionList list(Criterion criterion) {
    return (CriterionList) criterion.eContainer();
  }

  private <T> List<T> all(Class<T> kind) {
    return Statements.all(model, kind);
  }
}
