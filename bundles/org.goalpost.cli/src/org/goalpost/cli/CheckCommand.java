package org.goalpost.cli;

import java.util.StringJoiner;
import org.goalpost.cli.text.Text;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.text.Numbers;
import org.goalpost.engine.Engine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    description = "Read a model and its data, and report every mistake without solving.",
    footer = {
      "goalpost check examples/wine.goal",
      "goalpost check examples/farm.goal --method replica --set pattern=proven"
    })
final class CheckCommand extends Subcommand {
  @Mixin ProblemFlags flags;

  @Option(
      names = "--method",
      paramLabel = "ID",
      order = 1,
      completionCandidates = Installed.MethodIds.class,
      description =
          "Also check that this method takes the model. A nonlinear one needs hype or its kin.")
  String method = "";

  @Override
  int run(Terminal terminal) {
    Problem problem = Engine.check(flags.request(method));
    problem.warnings().forEach(terminal::say);
    long integers = problem.unnamedVariables().stream().filter(Variable::integer).count();
    StringJoiner size = new StringJoiner(", ");
    size.add(
        Numbers.count(problem.variables().size(), "variable")
            + (integers == 0 ? "" : " (" + Numbers.readable(integers) + " integer)"));
    size.add(Numbers.count(problem.constraints().size(), "constraint"));
    if (!problem.objectives().isEmpty() || problem.goals().isEmpty()) {
      size.add(Numbers.count(problem.objectives().size(), "objective"));
    }
    if (!problem.goals().isEmpty()) {
      size.add(Numbers.count(problem.goals().size(), "goal"));
    }
    if (problem.isSample()) {
      size.add("in a sample of " + Numbers.count(problem.stages().size(), "scenario"));
    }
    terminal.print(Text.printable(problem.name()) + " has no errors: " + size + ".\n");
    return DONE;
  }
}
