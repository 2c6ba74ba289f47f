package org.goalpost.cli;

import java.nio.file.Path;
import java.util.StringJoiner;
import org.goalpost.cli.text.Text;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.text.Numbers;
import org.goalpost.engine.Engine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Read a model and its data, and report every mistake without solving.",
    footer = "goalpost check examples/wine.goal")
final class CheckCommand extends Subcommand {
  @Parameters(paramLabel = "MODEL", description = "A .goal, .mps, .mop or .lp file.")
  Path model;

  @Option(
      names = "--method",
      paramLabel = "ID",
      completionCandidates = Installed.MethodIds.class,
      description = "The method that will solve it; hype also takes a nonlinear model.")
  String method = "";

  @Override
  int run(Terminal terminal) {
    Problem problem = Engine.check(model, method);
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
