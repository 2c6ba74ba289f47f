package org.goalpost.core.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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
    List<String> warnings) {

  private static final String NOTICE = "Notice: ";
  private static final String SAMPLE = "The plan and its figures are for a sample of ";

  /** What the notice of a problem must say if its scenarios are a sample. */
  public static String sampleNotice(int scenarios, long seed) {
    return SAMPLE
        + String.format(Locale.ROOT, "%,d scenarios, drawn with seed %d.", scenarios, seed);
  }

  /** Whether the solutions are known to keep the rules only in a sample of the scenarios. */
  public boolean isForSample() {
    return notes.stream().anyMatch(note -> isNotice(note) && note.contains(SAMPLE));
  }

  /** The note that carries a problem's notice, if it has one. */
  public static List<String> noticeOf(Problem problem) {
    return problem.notice().map(text -> NOTICE + text).stream().toList();
  }

  /** Whether a note must go wherever any part of the result goes. */
  public static boolean isNotice(String note) {
    return note.startsWith(NOTICE);
  }

  /** The same with other solutions, and what is known of them. */
  public Result withSolutions(Status known, List<Solution> found) {
    return new Result(
        model,
        method,
        solver,
        seconds,
        known,
        complete,
        objectives,
        List.copyOf(found),
        tables,
        conflict,
        notes,
        warnings);
  }

  /** The same after more work. */
  public Result plusSeconds(double more) {
    return new Result(
        model,
        method,
        solver,
        seconds + more,
        status,
        complete,
        objectives,
        solutions,
        tables,
        conflict,
        notes,
        warnings);
  }

  /** The same with the rules that cannot all be kept. */
  public Result withConflict(List<ConflictMember> members) {
    return new Result(
        model,
        method,
        solver,
        seconds,
        status,
        complete,
        objectives,
        solutions,
        tables,
        List.copyOf(members),
        notes,
        warnings);
  }

  /** The same with more tables after its own. */
  public Result plusTables(Map<String, Table> more) {
    Map<String, Table> all = new LinkedHashMap<>(tables);
    all.putAll(more);
    return new Result(
        model,
        method,
        solver,
        seconds,
        status,
        complete,
        objectives,
        solutions,
        Collections.unmodifiableMap(all),
        conflict,
        notes,
        warnings);
  }

  /** The same with more notes after its own, each once. */
  public Result plusNotes(List<String> more) {
    return new Result(
        model,
        method,
        solver,
        seconds,
        status,
        complete,
        objectives,
        solutions,
        tables,
        conflict,
        joined(notes, more),
        warnings);
  }

  /** The same with more warnings after its own, each once. */
  public Result plusWarnings(List<String> more) {
    return new Result(
        model,
        method,
        solver,
        seconds,
        status,
        complete,
        objectives,
        solutions,
        tables,
        conflict,
        notes,
        joined(warnings, more));
  }

  private static List<String> joined(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
