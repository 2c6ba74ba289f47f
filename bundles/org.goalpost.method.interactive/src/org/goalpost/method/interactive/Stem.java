package org.goalpost.method.interactive;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.goalpost.core.InputException;
import org.goalpost.core.Table;
import org.goalpost.core.interactive.Bar;
import org.goalpost.core.interactive.Dialogue;
import org.goalpost.core.interactive.Field;
import org.goalpost.core.interactive.Question;
import org.goalpost.core.interactive.Reply;
import org.goalpost.core.interactive.Stage;
import org.goalpost.core.method.Findings;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.Run;

/**
 * The step method (Benayoun et al. 1971, as in Azaron 2010). It proposes the plan nearest the ideal
 * in the minimax sense. The user relaxes a satisfactory objective, which then loses its weight,
 * while the others may get no worse.
 */
public final class Stem implements Dialogue {
  private enum Weights {
    RANGE,
    CLASSIC
  }

  private static final Option<Weights> WEIGHTS =
      Option.choice(
          "weights",
          Weights.RANGE,
          "How distances from the ideal are compared. range divides each by its range in the pay-off"
              + " table. classic multiplies each by range over largest value, and so depends on the"
              + " objectives' units.");

  @Override
  public List<Option<?>> options() {
    return List.of(WEIGHTS);
  }

  @Override
  public Stage start(Run run) {
    return Landscape.survey(
        run,
        landscape -> {
          double[] limits = landscape.unlimited();
          Plan plan = propose(run, landscape, Set.of(), limits, landscape.corners().get(0));
          String note = "This is the plan nearest to the ideal.";
          return new Cycle(
              landscape,
              Archive.EMPTY.with(landscape, plan, "start"),
              plan,
              limits,
              Set.of(),
              note);
        });
  }

  private static Plan propose(
      Run run, Landscape landscape, Set<Integer> relaxed, double[] limits, Plan start) {
    run.progress("the plan nearest to the ideal");
    boolean classic = run.option(WEIGHTS) == Weights.CLASSIC;
    double[] weights =
        landscape.each(
            j -> relaxed.contains(j) ? 0 : classic ? alpha(landscape, j) : 1 / landscape.range(j));
    return new Search(run, landscape)
        .nearest(landscape.each(landscape::ideal), weights, limits, start);
  }

  /** The book's (max - min) / max, with the larger size as divisor so that any sign will do. */
  private static double alpha(Landscape landscape, int j) {
    double size = Math.max(Math.abs(landscape.ideal(j)), Math.abs(landscape.nadir(j)));
    return size > 0 ? (landscape.nadir(j) - landscape.ideal(j)) / size : 0;
  }

  /** One proposal, with the objectives that have lost their weight. */
  private record Cycle(
      Landscape landscape,
      Archive archive,
      Plan plan,
      double[] limits,
      Set<Integer> relaxed,
      String note)
      implements Stage {
    @Override
    public Findings findings() {
      return archive.findings(archive.indexOf(landscape, plan), List.of(note));
    }

    @Override
    public List<Question> questions() {
      return List.of(
          new Question(
              "relax",
              "Let a satisfactory objective get worse, to a value or by an amount. The others then"
                  + " improve as far as they can.",
              landscape.fields(Field.Kind.LEVEL),
              "relax " + landscape.name(1) + " by 10%"));
    }

    @Override
    public List<Bar> bars() {
      return landscape.bars(
          plan, landscape.each(j -> relaxed.contains(j) ? limits[j] : Double.NaN));
    }

    @Override
    public Map<String, Table> tables() {
      return Map.of("pay-off table", landscape.payoff());
    }

    @Override
    public Stage next(Run run, Reply reply) {
      double[] bounds = landscape.each(plan::loss);
      Set<Integer> giving = new HashSet<>();
      for (int j = 0; j < bounds.length; j++) {
        Optional<String> text = reply.find(landscape.name(j));
        if (text.isPresent()) {
          bounds[j] = relaxedLevel(j, text.get());
          giving.add(j);
        }
      }
      if (giving.isEmpty()) {
        throw new InputException(
            "no objective is relaxed", "For example: " + questions().get(0).example());
      }
      if (!canImproveBeside(giving)) {
        throw new InputException(
            giving.size() == bounds.length
                ? "every objective is relaxed, so none is left to improve"
                : "the other objectives are at their best already, so nothing can be gained",
            "Leave out one that should get better.");
      }
      Set<Integer> all = new HashSet<>(relaxed);
      all.addAll(giving);
      // When only objectives relaxed earlier can still gain, they get their weights back.
      Set<Integer> weightless = Set.copyOf(canImproveBeside(all) ? all : giving);
      Plan proposal = propose(run, landscape, weightless, bounds, plan);
      String origin =
          giving.stream()
              .sorted()
              .map(landscape::name)
              .collect(Collectors.joining(" and ", "", " relaxed"));
      Archive grown = archive.with(landscape, proposal, origin);
      return new Cycle(landscape, grown, proposal, bounds, weightless, changes(proposal));
    }

    private double relaxedLevel(int j, String text) {
      double level = Wish.level(landscape, j, plan.loss(j), text);
      if (landscape.isBetter(j, level, plan.loss(j))) {
        throw new InputException(
            "%s is %s now, so %s would not relax it"
                .formatted(
                    landscape.name(j), landscape.text(j, plan.loss(j)), landscape.text(j, level)),
            "To improve " + landscape.name(j) + ", relax another objective.");
      }
      return Math.max(level, plan.loss(j));
    }

    private boolean canImproveBeside(Set<Integer> objectives) {
      return landscape
          .indices()
          .anyMatch(
              j ->
                  !objectives.contains(j)
                      && landscape.isBetter(j, landscape.ideal(j), plan.loss(j)));
    }

    private String changes(Plan proposal) {
      return landscape.isSame(plan, proposal)
          ? "That relaxation gains nothing, so the plan is the same. Try a larger one."
          : Changes.between(landscape, plan, proposal);
    }
  }
}
