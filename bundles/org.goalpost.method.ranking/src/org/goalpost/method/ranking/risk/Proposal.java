package org.goalpost.method.ranking.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.goalpost.core.InputException;
import org.goalpost.core.Table;
import org.goalpost.core.interactive.Bar;
import org.goalpost.core.interactive.Field;
import org.goalpost.core.interactive.Question;
import org.goalpost.core.interactive.Reply;
import org.goalpost.core.interactive.Stage;
import org.goalpost.core.method.Candidate;
import org.goalpost.core.method.Findings;
import org.goalpost.core.method.Run;
import org.goalpost.core.problem.Sense;
import org.goalpost.method.ranking.table.Contest;

/**
 * Steps 1 to 6 of Nowak's procedure: one alternative on show, and the user's wish.
 *
 * @param considered the alternatives that all wishes so far have left
 * @param measures what is shown of each criterion
 * @param unmet a wish that only {@code relax} can meet, the criterion to improve first; or empty
 */
record Proposal(
    Setting setting,
    int shown,
    List<Integer> considered,
    List<List<Measure>> measures,
    List<Integer> unmet,
    List<String> notes)
    implements Stage {
  /** What stays the same through an exploration. */
  record Setting(Contest contest, Dominance dominance, Map<String, Table> tables) {}

  private static final String ALL = "all criteria";

  @Override
  public Findings findings() {
    Contest contest = setting.contest();
    List<Integer> better = setting.dominance().dominators(shown);
    List<String> said = new ArrayList<>(notes);
    if (considered.size() < contest.size()) {
      said.add(
          "Best and worst are among the %d of %d that your wishes leave."
              .formatted(considered.size(), contest.size()));
    }
    if (!better.isEmpty()) {
      said.add(
          contest.name(shown) + " is dominated on the whole by " + contest.names(better) + ".");
    }
    Candidate candidate = contest.pick(shown, better.isEmpty()).labelled(contest.name(shown));
    candidate = candidate.withTable("considered", table());
    for (Map.Entry<String, Table> table : setting.tables().entrySet()) {
      candidate = candidate.withTable(table.getKey(), table.getValue());
    }
    return contest.findings(candidate, said);
  }

  @Override
  public List<Question> questions() {
    List<String> names = setting.contest().criterionNames();
    List<Question> questions = new ArrayList<>();
    if (!unmet.isEmpty()) {
      questions.add(
          new Question(
              "relax",
              "Drop your earlier wishes, and look among all alternatives.",
              List.of(),
              "relax"));
    }
    String others = String.join(", ", names.subList(1, names.size()));
    questions.add(
        new Question(
            "trade",
            "Name the criterion to improve, and the others in the order in which you would give"
                + " them up. Any that you leave out come last.",
            List.of(Field.choice("improve", names, ""), Field.of("give", Field.Kind.TEXT)),
            "trade improve " + names.get(0) + (others.isEmpty() ? "" : ", give " + others)));
    List<Field> fields = new ArrayList<>(List.of(Field.of(ALL, Field.Kind.TEXT)));
    names.forEach(name -> fields.add(Field.of(name, Field.Kind.TEXT)));
    questions.add(
        new Question(
            "measure",
            "Choose what to see of a criterion: " + Measure.KINDS + ".",
            fields,
            "measure " + names.get(0) + " mean, stdev"));
    return questions;
  }

  @Override
  public List<Bar> bars() {
    List<Bar> bars = new ArrayList<>();
    for (int j = 0; j < measures.size(); j++) {
      int criterion = j;
      for (Measure measure : measures.get(j)) {
        var all =
            considered.stream().mapToDouble(i -> value(i, criterion, measure)).summaryStatistics();
        boolean more = measure.sense() == Sense.MAXIMIZE;
        bars.add(
            new Bar(
                measure.name(),
                measure.sense(),
                more ? all.getMax() : all.getMin(),
                more ? all.getMin() : all.getMax(),
                value(shown, j, measure),
                OptionalDouble.empty()));
      }
    }
    return bars;
  }

  @Override
  public Stage next(Run run, Reply reply) {
    return switch (reply.verb()) {
      case "measure" -> measured(reply);
      case "relax" -> traded(run, unmet, setting.contest().all());
      default -> traded(run, wish(reply), considered);
    };
  }

  private Stage measured(Reply reply) {
    var criteria = setting.contest().criteria();
    List<List<Measure>> chosen = new ArrayList<>(measures);
    for (int j = 0; j < criteria.size(); j++) {
      Optional<String> text = reply.find(criteria.get(j).name()).or(() -> reply.find(ALL));
      if (text.isPresent()) {
        chosen.set(j, Measure.parse(text.get(), criteria.get(j)));
      }
    }
    if (reply.toString().equals(reply.verb())) {
      throw new InputException(
          "no measure is named", "For example: measure " + ALL + " mean, stdev");
    }
    String note = "The proposal is still " + setting.contest().name(shown) + ".";
    return new Proposal(setting, shown, considered, chosen, unmet, List.of(note));
  }

  private List<Integer> wish(Reply reply) {
    Contest contest = setting.contest();
    Set<Integer> order = new LinkedHashSet<>(List.of(contest.criterion(reply.get("improve"))));
    for (String name :
        reply.find("give").stream().flatMap(t -> Arrays.stream(t.split(","))).toList()) {
      if (!order.add(contest.criterion(name.strip()))) {
        throw new InputException(name.strip() + " is named twice", "Name each criterion once.");
      }
    }
    IntStream.range(0, measures.size()).forEach(order::add);
    return List.copyOf(order);
  }

  private Stage traded(Run run, List<Integer> wish, List<Integer> pool) {
    Contest contest = setting.contest();
    int improved = wish.get(0);
    String criterion = contest.criterionNames().get(improved);
    if (candidates(contest.all(), improved).isEmpty()) {
      throw new InputException(
          contest.name(shown) + " dominates every other alternative on " + criterion,
          "Improve another criterion, or accept it.");
    }
    List<Integer> candidates = candidates(pool, improved);
    if (candidates.isEmpty()) {
      String note =
          "Your earlier wishes leave nothing that could improve on the %s of %s. Relax them, or trade otherwise."
              .formatted(criterion, contest.name(shown));
      return new Proposal(setting, shown, considered, measures, wish, List.of(note));
    }
    Narrowing narrowing = new Narrowing(contest, setting.dominance(), run, candidates);
    int next =
        narrowing.next(
            shown, improved, wish.subList(1, wish.size()), run.option(TradeoffDialogue.BIG));
    List<String> said = new ArrayList<>();
    said.add(
        "Not dominated by %s on %s: %s."
            .formatted(contest.name(shown), criterion, contest.names(candidates)));
    said.addAll(narrowing.account());
    said.add("The proposal is " + contest.name(next) + ".");
    return new Proposal(setting, next, candidates, measures, List.of(), said);
  }

  private List<Integer> candidates(List<Integer> pool, int improved) {
    return pool.stream()
        .filter(row -> row != shown && !setting.dominance().beats(shown, row, improved))
        .toList();
  }

  private Table table() {
    List<String> columns = new ArrayList<>(List.of("alternative"));
    measures.forEach(some -> some.forEach(measure -> columns.add(measure.name())));
    List<List<Object>> rows = new ArrayList<>();
    for (int row : considered) {
      List<Object> cells = new ArrayList<>(List.of(setting.contest().name(row)));
      for (int j = 0; j < measures.size(); j++) {
        for (Measure measure : measures.get(j)) {
          cells.add(value(row, j, measure));
        }
      }
      rows.add(cells);
    }
    return new Table(columns, rows);
  }

  private double value(int row, int criterion, Measure measure) {
    return measure.formula().applyAsDouble(setting.dominance().values(row, criterion));
  }
}
