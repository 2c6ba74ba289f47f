package org.goalpost.solver.tests;

import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.jna.Memory;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.goalpost.core.registry.Extensions;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Capability;
import org.goalpost.core.solver.Limits;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.Solver;
import org.goalpost.core.solver.SolverMonitor;
import org.goalpost.solver.contract.SolverContract;
import org.junit.jupiter.api.Test;

/** The contract fails a solver with each of the usual faults. */
class ContractSensitivityTest {
  @Test
  void activitiesInPlaceOfDuals() {
    SolverContract contract =
        spoiled(
            (program, answer) ->
                answer.withDuals(
                    program.rows().stream()
                        .mapToDouble(row -> row.terms().value(answer.values()))
                        .toArray()));
    assertThrows(AssertionError.class, contract::givesTrueDuals);
  }

  @Test
  void unboundedCalledInfeasible() {
    SolverContract contract = spoiled((program, answer) -> Answer.none(Answer.Kind.INFEASIBLE));
    assertThrows(AssertionError.class, contract::neverCallsAnUnboundedProgramInfeasible);
  }

  @Test
  void optimalAtTheTimeLimit() {
    SolverContract contract =
        spoiled((program, answer) -> Answer.optimal(new double[program.columns().size()]));
    assertThrows(AssertionError.class, contract::endsAtItsTimeLimit);
  }

  @Test
  void aLeak() {
    List<Memory> kept = new ArrayList<>();
    SolverContract contract =
        spoiled(
            (program, answer) -> {
              kept.add(new Memory(8 << 20));
              return answer;
            });
    try {
      assertThrows(AssertionError.class, contract::leaksNoNativeMemory);
    } finally {
      kept.forEach(Memory::close);
    }
  }

  private static SolverContract spoiled(BiFunction<Program, Answer, Answer> fault) {
    Solver sound = Extensions.solvers().named("highs").get();
    return new SolverContract() {
      @Override
      protected Solver solver() {
        return new Solver() {
          @Override
          public Set<Capability> capabilities() {
            return sound.capabilities();
          }

          @Override
          public Answer solve(Program program, Limits limits, SolverMonitor monitor) {
            return fault.apply(program, sound.solve(program, limits, monitor));
          }
        };
      }
    };
  }
}
