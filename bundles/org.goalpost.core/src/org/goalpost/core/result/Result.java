package org.goalpost.core.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.goalpost.core.Table;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Sense;

/**
 * All that a run has to show, as plain values that need no {@link Problem}.
 *
 * @param solver the solver's id; several have {@code +} between them, and none is empty
 * @param seconds the method's time, without start-up
 * @param complete for a front, whether it is proved that no point is missing
 * @param objectives in declared order
 * @param tables about the run as a whole, such as where a sweep's answer changes
 * @param conflict why there is no solution, if it is infeasible
 * @param notes sentences on how to read the result
 */
public record Result(
    String model,
    String method,
    String solver,
    double seconds,
    Status status,
    Optional<Boolean> complete,
    Map<String, Sense> objectives,
    List<Solution> solutions,
    Map<String, Table> tables,
    List<ConflictMember> conflict,
    List<String> notes,
    List<String> warnings) {}
