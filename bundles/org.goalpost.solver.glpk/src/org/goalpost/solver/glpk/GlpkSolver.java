package org.goalpost.solver.glpk;

import java.util.Optional;
import java.util.Set;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Capability;
import org.goalpost.core.solver.Limits;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.Session;
import org.goalpost.core.solver.Solver;
import org.goalpost.core.solver.SolverException;
import org.goalpost.core.solver.SolverMonitor;

/** The GNU Linear Programming Kit, where GLPK for Java is installed. */
public final class GlpkSolver implements Solver {
  private static final String OBSTACLE =
      "GLPK for Java is not installed. On Debian or Ubuntu, run `sudo apt-get install"
          + " libglpk-java`; a source checkout picks it up when it next starts. An archive has it"
          + " only if it was made by `./goalpost dist --with-glpk`.";

  /** The part that calls GLPK. A build without GLPK leaves it out, so it is found by name. */
  public interface Binding {
    /** See {@link Solver#solve}. */
    Answer solve(Program program, Limits limits, SolverMonitor monitor);

    /** See {@link Solver#open}. */
    Session open(Program shape);
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(
        Capability.CONTINUOUS,
        Capability.INTEGERS,
        Capability.DUALS,
        Capability.WARM_START,
        Capability.INTERRUPT);
  }

  @Override
  public Answer solve(Program program, Limits limits, SolverMonitor monitor) {
    return binding().solve(program, limits, monitor);
  }

  @Override
  public Session open(Program shape) {
    return binding().open(shape);
  }

  private static Binding binding() {
    return Installed.BINDING.orElseThrow(() -> new SolverException(OBSTACLE));
  }

  @Override
  public Optional<String> obstacle() {
    return Installed.BINDING.isPresent() ? Optional.empty() : Optional.of(OBSTACLE);
  }

  /**
   * Its plain branching beats the others' cuts and heuristics on a choice under a few limits, such
   * as a knapsack. On anything with more structure it can take hours where they take seconds.
   */
  @Override
  public int suitability(int columns, int integerColumns, int rows) {
    return rows <= 8 && integerColumns >= 15 && columns <= 120 ? 80 : 20;
  }

  /** Loads the native library when it is first asked for. */
  private static final class Installed {
    static final Optional<Binding> BINDING = load();

    private static Optional<Binding> load() {
      try {
        Class<?> type = Class.forName("org.goalpost.solver.glpk.binding.GlpkBinding");
        return Optional.of((Binding) type.getConstructor().newInstance());
      } catch (ReflectiveOperationException | LinkageError absent) {
        return Optional.empty();
      }
    }
  }
}
