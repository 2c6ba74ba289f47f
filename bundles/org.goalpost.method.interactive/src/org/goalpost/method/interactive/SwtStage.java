package org.goalpost.method.interactive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goalpost.core.InputException;
import org.goalpost.core.Table;
import org.goalpost.core.interactive.Bar;
import org.goalpost.core.interactive.Field;
import org.goalpost.core.interactive.Question;
import org.goalpost.core.interactive.Reply;
import org.goalpost.core.interactive.Stage;
import org.goalpost.core.method.Findings;
import org.goalpost.core.method.Run;
import org.goalpost.core.text.Numbers;

/** One ε-constraint point, up for its scores. */
record SwtStage(Landscape landscape, int primary, Survey survey, int current, String note)
    implements Stage {
  private static final double TOP_SCORE = 10;

  /** How much of the way to a known plan is left, as bounds that no plan keeps are loosened. */
  private static final double[] LOOSENING = {1, 0.75, 0.5, 0.25, 0};

  @Override
  public Findings findings() {
    List<String> notes = new ArrayList<>(List.of(note));
    point().tradeOffs().forEach(trade -> notes.add(trade.text(landscape, primary)));
    return survey.archive().findings(current, notes);
  }

  @Override
  public List<Question> questions() {
    String other = landscape.name(others().findFirst().orElseThrow());
    List<Question> questions = new ArrayList<>();
    questions.add(
        new Question(
            "score",
            "Score each trade from -10 (I would rather go the other way) to 10 (I would gladly pay"
                + " that); 0 is indifferent.",
            others()
                .mapToObj(j -> new Field(landscape.name(j), Field.Kind.NUMBER, "0", List.of()))
                .toList(),
            "score " + other + " 4"));
    questions.add(
        new Question("confirm", "Say that no trade is worth making here.", List.of(), ""));
    questions.add(
        new Question(
            "limit",
            "Go to the best %s within bounds of your own. An objective left out keeps its value."
                .formatted(landscape.name(primary)),
            others().mapToObj(j -> Field.of(landscape.name(j), Field.Kind.LEVEL)).toList(),
            "limit " + other + " improve by 10%"));
    if (survey.points().size() > 1) {
      questions.add(
          new Question(
              "select",
              "Return to an earlier solution, to score it anew.",
              List.of(survey.archive().field("solution", -1)),
              "select 1"));
    }
    return questions;
  }

  @Override
  public List<Bar> bars() {
    return landscape.bars(plan(), point().limits());
  }

  @Override
  public Map<String, Table> tables() {
    List<List<Object>> rates = new ArrayList<>();
    for (TradeOff trade : point().tradeOffs()) {
      Object rate = trade.exists() ? trade.rate() : "";
      rates.add(List.of(landscape.name(trade.objective()), rate, trade.basis().title()));
    }
    List<List<Object>> rows = new ArrayList<>();
    for (Plan plan : survey.archive().plans()) {
      String scores =
          Arrays.stream(survey.worths().getOrDefault(rows.size(), new double[0]))
              .mapToObj(Numbers::readable)
              .collect(Collectors.joining(", "));
      rows.add(landscape.row(rows.size() + 1, plan, scores));
    }
    Map<String, Table> tables = new LinkedHashMap<>();
    String perUnit = landscape.name(primary) + " per unit";
    tables.put("trade-offs", new Table(List.of("objective", perUnit, "from"), rates));
    if (rows.size() > 1) {
      tables.put("scores", landscape.table("solution", rows, "scores"));
    }
    tables.put("pay-off table", landscape.payoff());
    return tables;
  }

  @Override
  public Stage next(Run run, Reply reply) {
    if (reply.verb().equals("limit")) {
      return limit(run, reply);
    }
    if (reply.verb().equals("select")) {
      int chosen = Archive.chosen(reply, "solution");
      return at(survey, chosen, "The present plan is " + Archive.name(chosen) + ".");
    }
    double[] scores = others().mapToDouble(j -> score(reply, landscape.name(j))).toArray();
    Survey scored = survey.scored(current, scores);
    return Arrays.stream(scores).allMatch(score -> score == 0)
        ? at(scored, current, "No trade is worth making here: this is your preferred solution.")
        : at(scored, current, note).onward(run);
  }

  /** Goes to the next opening point that is new, or after the last to the estimate. */
  Stage onward(Run run) {
    for (int i = 0; i < survey.openings().size(); i++) {
      for (double[] wanted : survey.openings().get(i).bounds()) {
        if (survey.settles(landscape, primary, wanted)) {
          continue;
        }
        Plan corner = landscape.corners().stream().min(byExcessOver(wanted)).orElseThrow();
        Found found = loosened(run, wanted, corner);
        if (survey.archive().indexOf(landscape, found.optimum().plan()) < 0) {
          int left = survey.openings().size() - i - 1;
          String rest = left == 0 ? "the last" : "at most " + left + " more";
          String said = "Score this opening point (" + rest + " before the first estimate).";
          return show(run, survey.past(i + 1), found, "opening", said);
        }
      }
    }
    return estimate(run);
  }

  private record Found(double[] limits, Search.Priced optimum) {}

  private Stage estimate(Run run) {
    List<Plan> scored =
        survey.worths().keySet().stream().map(survey.archive().plans()::get).toList();
    double[] shares =
        Indifference.estimate(
            scored.stream().map(this::place).toList(), List.copyOf(survey.worths().values()));
    double[] wanted = landscape.unlimited();
    int[] others = others().toArray();
    for (int i = 0; i < others.length; i++) {
      int j = others[i];
      wanted[j] = landscape.ideal(j) + Math.max(0, Math.min(1, shares[i])) * landscape.unit(j);
    }
    Found found = loosened(run, wanted, scored.stream().min(byExcessOver(wanted)).orElseThrow());
    String said =
        survey.archive().indexOf(landscape, found.optimum().plan()) < 0
            ? "Your scores point to this plan. Confirm it, or score it to refine the estimate."
            : "Your scores point to a plan seen before. Confirm it, score it anew, or set limits.";
    return show(run, survey.past(survey.openings().size()), found, "estimate", said);
  }

  private Stage limit(Run run, Reply reply) {
    double[] limits = landscape.unlimited();
    for (int j : others().toArray()) {
      Optional<String> text = reply.find(landscape.name(j));
      double now = plan().loss(j);
      limits[j] = text.isPresent() ? Wish.level(landscape, j, now, text.get()) : now;
      if (landscape.isBetter(j, limits[j], landscape.ideal(j))) {
        throw Wish.beyondIdeal(landscape, j, limits[j]);
      }
    }
    run.progress("the best plan within the limits");
    Search.Attempt attempt = search(run).least(primary, limits, plan());
    if (attempt.best().isEmpty() && attempt.finished()) {
      throw new InputException("no plan keeps all these limits at once", "Loosen one of them.");
    } else if (attempt.best().isEmpty()) {
      return at(
          survey,
          current,
          "No plan within your limits was found in time. Allow more time, or try other limits.");
    }
    String said =
        "This is the best %s %s your limits."
            .formatted(landscape.name(primary), attempt.finished() ? "within" : "found within");
    return show(run, survey, new Found(limits, attempt.best().get()), "your limits", said);
  }

  /** It leaves time for the trade-offs, each of which may take a solve. */
  private Search search(Run run) {
    return new Search(run, landscape, landscape.size());
  }

  /** Solves within some bounds, which move towards a known plan until one keeps them. */
  private Found loosened(Run run, double[] wanted, Plan known) {
    run.progress("the next point and its trade-offs");
    double[] limits = wanted;
    for (double left : LOOSENING) {
      limits =
          landscape.each(
              j -> Math.max(wanted[j], known.loss(j) + left * (wanted[j] - known.loss(j))));
      limits[primary] = Double.POSITIVE_INFINITY;
      Optional<Search.Priced> optimum = search(run).least(primary, limits, known).best();
      if (optimum.isPresent()) {
        return new Found(limits, optimum.get());
      }
    }
    return new Found(limits, new Search.Priced(known, List.of()));
  }

  private Stage show(Run run, Survey base, Found found, String origin, String said) {
    List<TradeOff> trades = TradeOff.at(run, landscape, primary, found.limits(), found.optimum());
    Plan plan = found.optimum().plan();
    Survey grown = base.with(landscape, plan, origin, new Survey.Point(found.limits(), trades));
    return at(grown, grown.archive().indexOf(landscape, plan), said);
  }

  private SwtStage at(Survey state, int index, String said) {
    return new SwtStage(landscape, primary, state, index, said);
  }

  private Comparator<Plan> byExcessOver(double[] limits) {
    return Comparator.comparingDouble(
        plan ->
            others()
                .mapToDouble(j -> (plan.loss(j) - limits[j]) / landscape.unit(j))
                .max()
                .orElseThrow());
  }

  private double[] place(Plan plan) {
    return others()
        .mapToDouble(j -> (plan.loss(j) - landscape.ideal(j)) / landscape.unit(j))
        .toArray();
  }

  private static double score(Reply reply, String name) {
    double score = Reply.number(name, reply.find(name).orElse("0"));
    if (Math.abs(score) > TOP_SCORE) {
      throw new InputException(
          "the score of " + name + " cannot be " + reply.get(name), "Give one from -10 to 10.");
    }
    return score;
  }

  private IntStream others() {
    return landscape.indices().filter(j -> j != primary);
  }

  private Plan plan() {
    return survey.archive().plans().get(current);
  }

  private Survey.Point point() {
    return survey.points().get(current);
  }
}
