package org.goalpost.method.interactive.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.goalpost.core.Table;

/**
 * The tree of all steps taken. Going back loses nothing: another reply starts a branch.
 *
 * @param steps each after its parent
 * @param at the number of the present step
 * @param accepted the number of the step whose proposal the user has chosen; 0 if there is none
 */
public record History(List<Step> steps, int at, int accepted) {
  static final History NEW =
      new History(List.of(new Step(1, 0, Step.START, Map.of(), List.of(), 0)), 1, 0);

  /** Copies the steps. */
  public History {
    steps = List.copyOf(steps);
  }

  /** The step with a number. */
  public Optional<Step> find(int number) {
    return steps.stream().filter(step -> step.number() == number).findFirst();
  }

  /** The present step. */
  public Step present() {
    return find(at).orElseThrow();
  }

  /** The replies to a step, oldest first. */
  public List<Step> children(int number) {
    return steps.stream().filter(step -> step.parent() == number).toList();
  }

  /** All steps, with the objectives of each one's proposal. */
  public Table table() {
    List<String> names =
        steps.stream().flatMap(step -> step.objectives().keySet().stream()).distinct().toList();
    List<String> columns = new ArrayList<>(List.of("step", "from", "reply"));
    columns.addAll(names);
    columns.add("remarks");
    List<List<Object>> rows = new ArrayList<>();
    for (Step step : steps) {
      List<Object> row = new ArrayList<>();
      row.addAll(List.of(step.number(), step.parent() == 0 ? "" : step.parent(), step.reply()));
      for (String name : names) {
        Double value = step.objectives().get(name);
        row.add(value == null ? "" : value);
      }
      row.add(remarks(step));
      rows.add(row);
    }
    return new Table(columns, rows);
  }

  /** Whether a step is the accepted one, and the user's notes on it. */
  public String remarks(Step step) {
    List<String> remarks = new ArrayList<>(step.notes());
    if (step.number() == accepted) {
      remarks.add(0, "Accepted.");
    }
    return String.join(" ", remarks);
  }

  int nextNumber() {
    return steps.stream().max(Comparator.comparingInt(Step::number)).orElseThrow().number() + 1;
  }

  /** Adds a step, or replaces the one with its number. */
  History with(Step step) {
    List<Step> more = new ArrayList<>(steps);
    find(step.number())
        .ifPresentOrElse(old -> more.set(steps.indexOf(old), step), () -> more.add(step));
    return new History(more, at, accepted);
  }

  History goingTo(int number) {
    return new History(steps, number, accepted);
  }

  History accepting() {
    return new History(steps, at, at);
  }
}
