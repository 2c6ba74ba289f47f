package org.goalpost.method.interactive.session;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.goalpost.core.Table;
import org.goalpost.core.method.Candidate;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Solution;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;

/** Checks and describes each plan once, though an archive shows it again at every step. */
final class Descriptions {
  private record Described(Solution solution, List<String> warnings) {}

  private final Problem problem;
  private final RunSettings settings;
  private final Map<DoubleBuffer, Described> known = new HashMap<>();

  Descriptions(Problem problem, RunSettings settings) {
    this.problem = problem;
    this.settings = settings;
  }

  /** The solutions. What the domain has to say of the first is added to the warnings. */
  List<Solution> of(List<Candidate> candidates, Collection<String> warnings) {
    List<Solution> solutions = new ArrayList<>();
    for (Candidate candidate : candidates) {
      Described described =
          known.computeIfAbsent(DoubleBuffer.wrap(candidate.point()), this::describe);
      if (solutions.isEmpty()) {
        warnings.addAll(described.warnings());
      }
      Solution plain = described.solution();
      Map<String, Table> tables = new LinkedHashMap<>(plain.tables());
      tables.putAll(candidate.tables());
      solutions.add(
          new Solution(
              candidate.label(),
              candidate.isProved(),
              candidate.gap(),
              plain.objectives(),
              candidate.achievement(),
              plain.goals(),
              plain.variables(),
              plain.summary(),
              tables));
    }
    return solutions;
  }

  private Described describe(DoubleBuffer point) {
    ActiveRun run = new ActiveRun(problem, settings, RunListener.NONE);
    return new Described(run.solution(Candidate.at(point.array(), false)), run.warnings());
  }
}
