package org.goalpost.ui.roster;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.text.Lines;
import org.goalpost.language.ide.Snapshot;
import org.goalpost.language.ide.TextEdits;
import org.goalpost.language.source.Replacement;
import org.goalpost.language.syntax.Spans;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.GoalDeclaration;
import org.goalpost.model.core.ObjectiveDeclaration;
import org.goalpost.model.core.Statement;
import org.goalpost.model.roster.Leave;
import org.goalpost.model.roster.Pin;
import org.goalpost.model.roster.PlannedDays;
import org.goalpost.roster.Grid;
import org.goalpost.roster.Rule;
import org.goalpost.roster.Ward;

/** Collects one change to a roster model's text: its plan, pins and leave. */
final class RosterEdit {
  private final Snapshot snapshot;
  private final Ward ward;
  private final List<Statement> statements;
  private final TextEdits edits;
  private final Lines lines;
  private final List<Replacement> replacements = new ArrayList<>();
  private final List<String> appended = new ArrayList<>();

  RosterEdit(Snapshot snapshot, Ward ward) {
    this.snapshot = snapshot;
    this.ward = ward;
    statements = snapshot.model().orElseThrow().getStatements();
    edits = new TextEdits(snapshot.text());
    lines = new Lines(snapshot.text());
  }

  /** Makes a roster the plan. A spreadsheet stays as it is: changed rows follow it in the model. */
  void plan(Grid grid) {
    List<PlannedDays> plans = all(PlannedDays.class).toList();
    for (int p = 0; p < ward.people().size(); p++) {
      if (ward.plan().isPresent() && ward.plan().get().row(p).equals(grid.row(p))) {
        continue;
      }
      String name = ward.people().get(p).name();
      String row =
          grid.row(p).stream()
              .map(duty -> Spelling.name(ward.duties().name(duty)))
              .collect(Collectors.joining(", ", "plan " + who(p) + " { ", " }"));
      plans.stream()
          .filter(plan -> plan.getPerson() == null || plan.getPerson().getName().equals(name))
          .reduce((earlier, later) -> later)
          .filter(last -> last.getPerson() != null)
          .ifPresentOrElse(
              last -> replacements.add(edits.replace(last, row)), () -> appended.add(row));
    }
  }

  void pin(Cell cell, int duty) {
    String what = Spelling.name(ward.duties().name(duty));
    appended.add(
        "pin " + who(cell.person()) + " to " + what + " on " + ward.period().label(cell.day()));
  }

  void requestLeave(Cell cell) {
    appended.add("leave " + who(cell.person()) + " on " + ward.period().label(cell.day()));
  }

  void unpin(Cell cell) {
    all(Pin.class)
        .forEach(pin -> release(pin, cell, "pin ", " to " + edits.written(pin.getDuties())));
  }

  void withdrawLeave(Cell cell) {
    int before = replacements.size();
    unpin(cell);
    all(Leave.class)
        .filter(leave -> leave.getPeople() != null)
        .forEach(leave -> release(leave, cell, "leave ", ""));
    if (replacements.size() == before) {
      throw new InputException("this leave comes from a spreadsheet", "Withdraw it there.");
    }
  }

  /** Asks for few changes from the plan, unless the model has its own way to. */
  void keepCloseToPlan() {
    boolean asked =
        statements.stream()
            .filter(s -> s instanceof GoalDeclaration || s instanceof ObjectiveDeclaration)
            .anyMatch(s -> edits.written(s).matches("(?s).*\\bchanges\\b.*"));
    if (!asked) {
      appended.add("goal fewChanges: changes <= 0 priority 1 weight 100");
    }
  }

  List<Replacement> change() {
    List<Replacement> change = new ArrayList<>(replacements);
    if (!appended.isEmpty()) {
      change.add(edits.append(appended));
    }
    return change;
  }

  /** Writes a statement again without one of its cells. */
  private void release(Statement statement, Cell cell, String keyword, String middle) {
    Optional<Rule> rule = ruleOf(statement).filter(r -> r.people().get(cell.person()));
    if (rule.isEmpty()
        || !(rule.get().measure() instanceof Rule.Exceptions fixed)
        || !fixed.days().get(cell.day())) {
      return;
    }
    List<String> kept = new ArrayList<>();
    for (int person : rule.get().people().stream().toArray()) {
      BitSet days = (BitSet) fixed.days().clone();
      days.set(cell.day(), person != cell.person());
      if (!days.isEmpty()) {
        kept.add(keyword + who(person) + middle + " on " + days(days));
      }
    }
    replacements.add(
        kept.isEmpty()
            ? edits.remove(statement)
            : edits.replace(statement, String.join(lines.lineBreak(), kept)));
  }

  private Optional<Rule> ruleOf(Statement statement) {
    SourceLocation place = lines.location(snapshot.source().file(), Spans.start(statement));
    return ward.rules().stream().filter(rule -> rule.location().equals(place)).findFirst();
  }

  private String days(BitSet days) {
    List<String> spans = new ArrayList<>();
    for (int from = days.nextSetBit(0);
        from >= 0;
        from = days.nextSetBit(days.nextClearBit(from))) {
      int last = days.nextClearBit(from) - 1;
      spans.add(ward.period().label(from) + (last > from ? ".." + ward.period().label(last) : ""));
    }
    return spans.size() == 1 ? spans.get(0) : "{ " + String.join(", ", spans) + " }";
  }

  private <T> Stream<T> all(Class<T> type) {
    return statements.stream().filter(type::isInstance).map(type::cast);
  }

  private String who(int person) {
    return Spelling.name(ward.people().get(person).name());
  }
}
