package org.goalpost.method.evolution;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.goalpost.core.method.Candidate;
import org.goalpost.core.method.Findings;
import org.goalpost.core.method.Method;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.Run;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.result.NoPlan;
import org.goalpost.method.evolution.encoding.Criteria;
import org.goalpost.method.evolution.encoding.Decoding;
import org.goalpost.method.evolution.encoding.Encoding;
import org.goalpost.method.evolution.encoding.Individual;
import org.goalpost.method.evolution.fitness.Crew;

/** What the evolutionary methods share: options, encoding, the run of generations, the result. */
abstract class EvolutionMethod implements Method {
  private static final int USUAL_GENERATIONS = 200;
  private static final int SOLVER_GENERATIONS = 20;

  private static final Option<Integer> POPULATION =
      Option.integer(
          "population",
          50,
          2,
          2000,
          "How many plans evolve together; at most so many are returned.");

  private static final Option<Optional<Integer>> GENERATIONS =
      Option.integer(
              "generations",
              USUAL_GENERATIONS,
              0,
              Integer.MAX_VALUE - 1,
              "How many generations to breed. Without it, "
                  + USUAL_GENERATIONS
                  + ", or "
                  + SOLVER_GENERATIONS
                  + " where the solver decodes.")
          .optional();

  private static final Option<Decoding> DECODE =
      Option.choice(
          "decode",
          Decoding.AUTO,
          "Whether the genes are the plan, or the solver makes a feasible plan of them, which is slower.");

  /** Its options beyond the common ones. */
  abstract List<Option<?>> ownOptions();

  /** Makes the first population. */
  abstract Evolver start(Search search, References references);

  @Override
  public final List<Option<?>> options() {
    return Stream.of(
            List.<Option<?>>of(POPULATION, GENERATIONS), ownOptions(), List.<Option<?>>of(DECODE))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public final Findings solve(Run run) {
    Criteria criteria = Criteria.of(run.problem());
    References references = References.of(run.option(References.OPTION), criteria);
    try (Crew crew = new Crew(run.threads())) {
      Encoding encoding = new Encoding(run, criteria, run.option(DECODE));
      Search search =
          new Search(
              run,
              criteria,
              encoding,
              run.option(POPULATION),
              new SplittableRandom(run.seed()),
              crew);
      return evolve(search, references);
    } catch (NoPlan none) {
      // Only the rules that a solver can take were asked about, and only those can be explained.
      return run.problem().rules().stream().allMatch(Constraint::isConvex)
              || none.status() != Status.INFEASIBLE
          ? Findings.none(none.status())
          : Findings.breaking(run.problem().rules().stream().filter(Constraint::isConvex).toList())
              .withNote(
                  "The linear and convex rules alone leave no plan; fewer of them may conflict.");
    }
  }

  private Findings evolve(Search search, References references) {
    Run run = search.run();
    int last =
        run.option(GENERATIONS)
            .orElse(search.encoding().usesSolver() ? SOLVER_GENERATIONS : USUAL_GENERATIONS);
    Watch watch = new Watch(search, references, last);
    Evolver evolver = start(search, references);
    int number = 0;
    for (; number < last && !run.isStopped(); number++) {
      watch.passed(number, evolver.members());
      evolver.advance();
    }
    watch.ended(number, evolver.members());
    List<Individual> front = Individual.front(evolver.members());
    String effort =
        number + (number == 1 ? " generation" : " generations") + " of " + search.size() + " plans";
    if (front.isEmpty()) {
      return Findings.of(List.of()).withNote(noneFound(search, effort));
    }
    if (references.areGiven() && !references.areBeaten(Individual.losses(front))) {
      run.warn(
          "No plan beats the reference in every objective, so an automatic one guided the search.");
    }
    return Findings.of(front.stream().map(member -> candidate(member, search.criteria())).toList())
        .asFront(false)
        .withNote(
            "These are the best after "
                + effort
                + ". None beats another, but better ones may exist.");
  }

  private static String noneFound(Search search, String effort) {
    return "In "
        + effort
        + ", none kept every rule and gave every formula a value; that does not prove that none can. Try more generations"
        + (search.encoding().usesSolver() ? "." : ", or decode=solver.");
  }

  private static Candidate candidate(Individual member, Criteria criteria) {
    List<Double> levels =
        Arrays.stream(member.losses()).skip(criteria.objectives().size()).boxed().toList();
    return Candidate.at(member.point(), false).achieving(levels);
  }
}
