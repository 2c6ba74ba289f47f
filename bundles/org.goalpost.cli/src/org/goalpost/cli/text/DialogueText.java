package org.goalpost.cli.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.goalpost.core.Table;
import org.goalpost.core.interactive.Bar;
import org.goalpost.core.interactive.Question;
import org.goalpost.core.result.Result;
import org.goalpost.core.text.Numbers;
import org.goalpost.method.interactive.session.Snapshot;

/** The steps and questions of an exploration, for a terminal. */
public final class DialogueText {
  private static final int BAR_CELLS = 20;

  private final Map<String, Table> shown = new LinkedHashMap<>();
  private final int width;
  private final int prose;

  /** For a window of this width. */
  public DialogueText(int width) {
    this.width = width;
    prose = Math.min(width, Text.PROSE_WIDTH);
  }

  /** The proposal on its bars, the tables that have changed, and what there is to say. */
  public String step(Snapshot snapshot) {
    Result result = snapshot.result();
    StringBuilder text = new StringBuilder("\n" + paragraph(snapshot.heading()));
    result.solutions().stream()
        .limit(1)
        .forEach(plan -> text.append(Text.definitions(plan.summary(), prose, "  ")));
    if (!snapshot.bars().isEmpty()) {
      text.append(TableText.of(bars(snapshot.bars()), width));
    }
    result.tables().entrySet().stream()
        .filter(table -> !table.getKey().equals(Snapshot.HISTORY))
        .filter(table -> !table.getValue().equals(shown.put(table.getKey(), table.getValue())))
        .forEach(
            table ->
                text.append(
                    "\n" + paragraph(table.getKey()) + TableText.of(table.getValue(), width)));
    text.append('\n');
    result.notes().forEach(note -> text.append(paragraph(note)));
    return text.toString();
  }

  /** All that the user may say. */
  public String questions(Snapshot snapshot) {
    Map<String, String> replies = new LinkedHashMap<>();
    for (Question question : snapshot.questions()) {
      String example = question.example().isEmpty() ? "" : " For example: " + question.example();
      replies.put(question.verb(), question.help() + example);
    }
    replies.put("accept", "Choose this plan, and end. A reason may follow.");
    replies.put("note", "Keep the reason that follows with this step.");
    replies.put(
        "back, go 3", "Return to the step before, or to any. Another reply starts a branch.");
    replies.put("show, history", "Print this plan in detail, or all steps.");
    replies.put("quit", "End here.");
    return "\n" + Text.definitions(replies, prose, "  ");
  }

  /** The same in one line. */
  public String reminder(Snapshot snapshot) {
    String verbs =
        snapshot.questions().stream().map(q -> q.verb() + ", ").collect(Collectors.joining());
    return "Say " + verbs + "accept, back or help.";
  }

  /** All steps. */
  public String history(Snapshot snapshot) {
    return TableText.of(snapshot.history().table(), width)
        + "You are at step "
        + snapshot.history().at()
        + ".";
  }

  /** The result with the present plan alone, which is then shown in detail. */
  public static Result inDetail(Snapshot snapshot) {
    Result all = snapshot.result();
    return new Result(
        all.model(),
        all.method(),
        all.solver(),
        all.seconds(),
        all.status(),
        all.complete(),
        all.objectives(),
        all.solutions().stream().limit(1).toList(),
        all.tables(),
        all.conflict(),
        all.notes(),
        all.warnings());
  }

  /** A folded sentence. */
  public String paragraph(String text) {
    return Text.wrap(text, prose, "", "");
  }

  private static Table bars(List<Bar> bars) {
    boolean bounded = bars.stream().anyMatch(bar -> bar.limit().isPresent());
    List<String> columns = List.of("objective", "now", "best", "", "worst", "bound");
    int count = columns.size() - (bounded ? 0 : 1);
    List<List<Object>> rows = new ArrayList<>();
    for (Bar bar : bars) {
      double range = bar.nadir() - bar.ideal();
      double place = range == 0 ? 0 : Math.max(0, Math.min(1, (bar.value() - bar.ideal()) / range));
      int cell = (int) Math.round(BAR_CELLS * place);
      String track = "-".repeat(cell) + "o" + "-".repeat(BAR_CELLS - cell);
      String bound = bar.limit().isPresent() ? Numbers.readable(bar.limit().getAsDouble()) : "";
      List<Object> row =
          List.of(
              bar.name(),
              Numbers.readable(bar.value()),
              Numbers.readable(bar.ideal()),
              "[" + track + "]",
              Numbers.readable(bar.nadir()),
              bound);
      rows.add(row.subList(0, count));
    }
    return new Table(columns.subList(0, count), rows);
  }
}
