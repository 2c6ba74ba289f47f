package org.goalpost.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.goalpost.core.interactive.Reply;
import org.goalpost.core.interactive.Stage;
import org.goalpost.core.method.Candidate;
import org.goalpost.core.method.Optimizer;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Run;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.engine.ModelFile;
import org.goalpost.method.interactive.session.Dialogues;
import org.goalpost.testing.Repository;

/**
 * One step of each dialogue on the wine model. The baseline solves the very subproblems of that
 * step on the same solver, each from scratch: with a new optimizer, and no start.
 */
final class InteractiveBenchmark implements Benchmark {
  private static final int RUNS = 9;

  private record Solved(Subproblem subproblem, Outcome outcome) {}

  private final Problem wine = ModelFile.open(Repository.example("wine.goal")).compile();

  @Override
  public void run(Bench bench) throws Exception {
    measure(bench, "stem", Map.of("weights", "classic"), "relax spread to 1e9");
    measure(bench, "swt", Map.of(), "score spread 3");
    measure(bench, "swt", Map.of(), "limit spread to 748031500");
    measure(bench, "nimbus", Map.of(), "classify spread improve to 1e9, cost relax to 2150000");
  }

  private void measure(Bench bench, String method, Map<String, String> options, String text)
      throws Exception {
    Stage start = Dialogues.named(method).get().start(fresh(options));
    Reply reply = Reply.parse(text, start.questions());
    Recording recording = new Recording(fresh(options), new ArrayList<>());
    start.next(recording, reply);
    String name = method + " " + reply.verb();
    var step = bench.time(name, RUNS, () -> start.next(fresh(options), reply));
    var scratch =
        bench.time(
            "its " + recording.solved().size() + " subproblems from scratch",
            RUNS,
            () -> recording.solved().stream().map(s -> fromScratch(s.subproblem())).toList());
    bench.speedUp(step, scratch);
    bench.check(step.value().findings().candidates().stream().allMatch(Candidate::isProved), name);
    for (int i = 0; i < scratch.value().size(); i++) {
      Outcome ours = recording.solved().get(i).outcome();
      Outcome theirs = scratch.value().get(i);
      // Without a start, rounding can make a solver miss the one plan that a tie allows.
      bench.check(
          !theirs.hasPoint()
              || ours.value() - theirs.value() <= 1e-4 * Math.max(1, Math.abs(ours.value())),
          name + ": " + ours.value() + " against " + theirs.value());
    }
  }

  private Outcome fromScratch(Subproblem known) {
    Subproblem cold =
        Subproblem.minimizing(known.objective()).subjectTo(known.constraints()).within(known.gap());
    return fresh(Map.of())
        .optimizer()
        .minimize(known.wantsMultipliers() ? cold.withMultipliers() : cold);
  }

  private Run fresh(Map<String, String> options) {
    return new ActiveRun(wine, RunSettings.of("", options), RunListener.NONE);
  }

  /** A run that keeps each subproblem that it is asked. */
  private record Recording(Run run, List<Solved> solved) implements Run, Optimizer {
    @Override
    public Outcome minimize(Subproblem subproblem) {
      Outcome outcome = run.optimizer().minimize(subproblem);
      solved.add(new Solved(subproblem, outcome));
      return outcome;
    }

    @Override
    public Outcome minimize(Subproblem subproblem, List<Expression> tieBreakers) {
      throw new UnsupportedOperationException("ties would escape the baseline");
    }

    @Override
    public Optimizer optimizer() {
      return this;
    }

    @Override
    public Optimizer optimizer(Problem derived) {
      throw new UnsupportedOperationException("another problem would escape the baseline");
    }

    @Override
    public Problem problem() {
      return run.problem();
    }

    @Override
    public <T> T option(Option<T> option) {
      return run.option(option);
    }

    @Override
    public int threads() {
      return run.threads();
    }

    @Override
    public long seed() {
      return run.seed();
    }

    @Override
    public boolean isStopped() {
      return run.isStopped();
    }

    @Override
    public void progress(String activity) {
      run.progress(activity);
    }

    @Override
    public void warn(String warning) {
      run.warn(warning);
    }

    @Override
    public void publish(Candidate candidate) {
      run.publish(candidate);
    }
  }
}
