package org.goalpost.solver.glpk.binding;

import java.util.function.Supplier;
import org.gnu.glpk.GLPK;
import org.gnu.glpk.GLPKConstants;
import org.gnu.glpk.GlpkException;
import org.gnu.glpk.GlpkTerminal;
import org.gnu.glpk.GlpkTerminalListener;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.SolverException;

/**
 * This thread's GLPK environment. It owns all that GLPK allocates, so closing it leaves nothing
 * behind, even after an error.
 */
final class Environment implements AutoCloseable {
  private final StringBuilder complaint = new StringBuilder();

  /** GLPK turns its output back on to report an error, so the text must be caught as well. */
  private final GlpkTerminalListener terminal =
      text -> {
        complaint.append(text);
        return false;
      };

  Environment() {
    GlpkTerminal.addListener(terminal);
    GLPK.glp_term_hook(null, null);
    GLPK.glp_term_out(GLPKConstants.GLP_OFF);
  }

  /** Does some work in GLPK. After a failure, the environment is fit only to be closed. */
  Answer run(Supplier<Answer> work) {
    try {
      return work.get();
    } catch (GlpkException e) {
      String reason = complaint.toString().lines().findFirst().orElse(e.getMessage());
      throw new SolverException("GLPK gave up: " + reason, e);
    }
  }

  @Override
  public void close() {
    GlpkTerminal.removeListener(terminal);
    GLPK.glp_free_env();
  }
}
