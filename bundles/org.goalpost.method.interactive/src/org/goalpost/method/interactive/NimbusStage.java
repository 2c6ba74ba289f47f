package org.goalpost.method.interactive;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

/**
 * An archive, with one of its plans up for classification.
 *
 * @param count how many subproblems follow a classification by default
 * @param limits those of the classification that led here
 * @param crossings for the plans that it led to, the objectives on which they pass those limits
 */
record NimbusStage(
    Landscape landscape,
    int count,
    Archive archive,
    int current,
    double[] limits,
    Map<Integer, String> crossings,
    List<String> notes)
    implements Stage {
  /** Has a space, so that no objective has its name. */
  private static final String COUNT = "new solutions";

  private static final int MOST_BETWEEN = 20;

  @Override
  public Findings findings() {
    return archive.findings(current, notes);
  }

  @Override
  public List<Question> questions() {
    List<Field> wishes = new ArrayList<>(landscape.fields(Field.Kind.WISH));
    wishes.add(Field.choice(COUNT, List.of("1", "2", "3", "4"), String.valueOf(count)));
    Question classify =
        new Question(
            "classify",
            "Say of each objective: improve, improve to a level, keep, relax to a bound, or free."
                + " One must improve and one must give; the rest are kept.",
            wishes,
            "classify " + landscape.name(0) + " improve, " + landscape.name(1) + " relax by 10%");
    int last = archive.plans().size() - 1;
    if (last == 0) {
      return List.of(classify);
    }
    return List.of(
        classify,
        new Question(
            "select",
            "Go on from another solution of the archive.",
            List.of(archive.field("solution", -1)),
            "select " + (current == last ? 1 : last + 1)),
        new Question(
            "between",
            "Find evenly spaced solutions between two of the archive.",
            List.of(
                archive.field("from", current),
                archive.field("to", current == 0 ? last : 0),
                new Field("count", Field.Kind.NUMBER, "3", List.of())),
            "between from 1, to 2, count 3"));
  }

  @Override
  public List<Bar> bars() {
    return landscape.bars(plan(), limits);
  }

  @Override
  public Map<String, Table> tables() {
    List<List<Object>> rows = new ArrayList<>();
    for (Plan plan : archive.plans()) {
      int i = rows.size();
      rows.add(landscape.row(i + 1, plan, archive.origins().get(i), crossings.getOrDefault(i, "")));
    }
    Map<String, Table> tables = new LinkedHashMap<>();
    if (rows.size() > 1) {
      tables.put("archive", landscape.table("solution", rows, "found by", "passes your bound on"));
    }
    tables.put("pay-off table", landscape.payoff());
    return tables;
  }

  @Override
  public Stage next(Run run, Reply reply) {
    return switch (reply.verb()) {
      case "classify" -> classify(run, wishes(reply), Integer.parseInt(reply.get(COUNT)));
      case "between" -> between(run, reply);
      default -> {
        int chosen = Archive.chosen(reply, "solution");
        String note = "The present plan is " + Archive.name(chosen) + ".";
        yield new NimbusStage(landscape, count, archive, chosen, limits, crossings, List.of(note));
      }
    };
  }

  private Plan plan() {
    return archive.plans().get(current);
  }

  private List<Wish> wishes(Reply reply) {
    List<Wish> wishes =
        landscape
            .indices()
            .mapToObj(
                j ->
                    Wish.parse(
                        landscape, j, plan().loss(j), reply.find(landscape.name(j)).orElse("keep")))
            .toList();
    if (wishes.stream().noneMatch(Wish::improves)) {
      throw new InputException(
          "no objective is to improve, so there is nothing to look for",
          "Name one that should improve, or accept this plan.");
    }
    if (wishes.stream().noneMatch(Wish::gives)) {
      throw new InputException(
          "no objective may get worse, and no plan improves on this one without that",
          "Relax one to a bound, or set it free.");
    }
    return wishes;
  }

  private Stage classify(Run run, List<Wish> wishes, int wanted) {
    double[] bounds = landscape.each(j -> wishes.get(j).limit(plan().loss(j)));
    Archive grown = archive;
    Map<Integer, String> crossed = new LinkedHashMap<>();
    for (Scalarization subproblem : List.of(Scalarization.values()).subList(0, wanted)) {
      run.progress("the " + subproblem.title() + " subproblem");
      Search search = new Search(run, landscape, wanted - subproblem.ordinal());
      Plan found = subproblem.solve(search, landscape, wishes, plan());
      int twin = grown.indexOf(landscape, found);
      // Only the first subproblem is bound by the classification, so no twin takes its place.
      boolean echo = twin >= 0 && subproblem != Scalarization.NIMBUS;
      grown = grown.with(landscape, echo ? grown.plans().get(twin) : found, subproblem.title());
      crossed.putIfAbsent(grown.indexOf(landscape, found), passed(found, bounds));
    }
    int first = crossed.keySet().iterator().next();
    List<String> said = new ArrayList<>();
    said.add(
        first == current
            ? (plan().isProved() ? "No plan improves" : "No plan was found that improves")
                + " on this one within your bounds. Let an objective give more."
            : Changes.between(landscape, plan(), grown.plans().get(first)));
    said.add(news(grown, wanted));
    crossed.forEach(
        (index, names) -> {
          if (!names.isEmpty()) {
            said.add("Solution " + (index + 1) + " passes your bound on " + names + ".");
          }
        });
    return new NimbusStage(landscape, count, grown, first, bounds, crossed, said);
  }

  private Stage between(Run run, Reply reply) {
    Plan from = archive.plans().get(Archive.chosen(reply, "from"));
    Plan to = archive.plans().get(Archive.chosen(reply, "to"));
    double wanted = Reply.number("count", reply.get("count"));
    if (wanted != Math.rint(wanted) || wanted < 1 || wanted > MOST_BETWEEN) {
      throw new InputException(
          "count cannot be " + reply.get("count"),
          "Give a whole number from 1 up to " + MOST_BETWEEN + ".");
    }
    if (reply.get("from").equals(reply.get("to"))) {
      throw new InputException("from and to are the same solution", "Name two different ones.");
    }
    String origin = "between " + reply.get("from") + " and " + reply.get("to");
    Archive grown = archive;
    Plan near = from;
    for (int i = 1; i <= wanted; i++) {
      run.progress("intermediate solution " + i + " of " + (int) wanted);
      double share = i / (wanted + 1);
      double[] reference = landscape.each(j -> from.loss(j) + share * (to.loss(j) - from.loss(j)));
      Search search = new Search(run, landscape, (int) wanted + 1 - i);
      near = Scalarization.project(search, landscape, reference, near);
      grown = grown.indexOf(landscape, near) < 0 ? grown.with(landscape, near, origin) : grown;
    }
    int known = archive.plans().size();
    int added = grown.plans().size() - known;
    int middle = added == 0 ? current : known + added / 2;
    List<String> said = List.of(news(grown, (int) wanted));
    return new NimbusStage(landscape, count, grown, middle, landscape.unlimited(), Map.of(), said);
  }

  private String passed(Plan found, double[] bounds) {
    return landscape
        .indices()
        .filter(j -> found.loss(j) > bounds[j] + 1e-7 * landscape.unit(j))
        .mapToObj(landscape::name)
        .collect(Collectors.joining(", "));
  }

  private String news(Archive grown, int wanted) {
    List<String> numbers =
        IntStream.rangeClosed(archive.plans().size() + 1, grown.plans().size())
            .mapToObj(String::valueOf)
            .toList();
    if (numbers.isEmpty()) {
      return "Nothing new was found.";
    }
    return (numbers.size() == 1 ? "New: solution " : "New: solutions ")
        + String.join(", ", numbers)
        + (numbers.size() < wanted ? "; duplicates were merged." : ".");
  }
}
