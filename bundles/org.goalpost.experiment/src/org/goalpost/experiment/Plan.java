package org.goalpost.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.io.DecodedText;

/**
 * What an experiment runs: every contender on every case, once with each seed.
 *
 * @param timeLimit seconds for each run
 * @param significance the level of the tests
 * @param savesDetails whether a run's file holds its variables and tables too
 */
public record Plan(
    String name,
    List<Case> cases,
    List<Contender> contenders,
    List<Long> seeds,
    double timeLimit,
    double significance,
    boolean savesDetails) {

  /**
   * A model with some settings, on which the contenders are compared.
   *
   * @param fingerprint of the model and its data when the plan was read
   * @param params those of the model's own line
   * @param shared the settings that the plan gives to all runs
   */
  record Case(
      String label,
      Path model,
      String fingerprint,
      Map<String, String> params,
      Map<String, String> shared,
      SourceLocation place) {}

  /** A method with some options; the solver may be empty. */
  record Contender(
      String label,
      String method,
      String solver,
      Map<String, String> options,
      SourceLocation place) {}

  /**
   * Reads a plan, and checks its names against the models and the methods.
   *
   * @throws InputException with the line of the first mistake
   */
  public static Plan read(Path file) {
    Plan plan = new PlanParser(file).parse(DecodedText.read(file).text());
    PlanCheck.check(plan);
    return plan;
  }

  /** Seed after seed, so that a study that is cut short has treated all alike. */
  List<Trial> trials() {
    List<Trial> trials = new ArrayList<>();
    for (long seed : seeds) {
      for (Case task : cases) {
        contenders.forEach(contender -> trials.add(new Trial(this, task, contender, seed)));
      }
    }
    return trials;
  }
}
