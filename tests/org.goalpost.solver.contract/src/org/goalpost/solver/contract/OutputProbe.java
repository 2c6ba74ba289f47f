package org.goalpost.solver.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Random;
import java.util.Set;
import org.goalpost.core.solver.Capability;
import org.goalpost.core.solver.Limits;
import org.goalpost.core.solver.Solver;
import org.goalpost.core.solver.SolverMonitor;

/** Solves in a process of its own, since native code prints past {@link System#out}. */
final class OutputProbe {
  private OutputProbe() {}

  /** All that the solver of a contract test writes to standard output. */
  static String outputOf(Class<? extends SolverContract> test)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.library.path=" + System.getProperty("java.library.path"),
                "-cp",
                System.getProperty("java.class.path"),
                OutputProbe.class.getName(),
                test.getName())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertEquals(0, process.waitFor(), "the exit status of a process that solves");
      return output;
    } finally {
      process.destroyForcibly();
    }
  }

  public static void main(String[] arguments) throws ReflectiveOperationException {
    Constructor<?> test = Class.forName(arguments[0]).getDeclaredConstructor();
    test.setAccessible(true);
    Solver solver = ((SolverContract) test.newInstance()).solver();
    for (boolean integer : new boolean[] {false, true}) {
      if (solver.capabilities().contains(integer ? Capability.INTEGERS : Capability.CONTINUOUS)) {
        solver.solve(Samples.paints(integer), Limits.NONE, SolverMonitor.NONE);
      }
    }
    if (solver.capabilities().containsAll(Set.of(Capability.INTEGERS, Capability.CONTINUOUS))) {
      Random random = new Random(1);
      for (int i = 0; i < 8; i++) {
        solver.solve(Samples.sitesWithHugeLimits(random), Limits.NONE, SolverMonitor.NONE);
      }
    }
  }
}
