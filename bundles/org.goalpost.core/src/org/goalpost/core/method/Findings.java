package org.goalpost.core.method;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.goalpost.core.problem.Constraint;
import org.jspecify.annotations.Nullable;

/** What a method returns. */
public final class Findings {
  private final Status status;
  private final List<Candidate> candidates;
  private final @Nullable Boolean complete;
  private final List<String> notes;
  private final List<Constraint> broken;

  private Findings(
      Status status,
      List<Candidate> candidates,
      @Nullable Boolean complete,
      List<String> notes,
      List<Constraint> broken) {
    this.status = status;
    this.candidates = List.copyOf(candidates);
    this.complete = complete;
    this.notes = List.copyOf(notes);
    this.broken = List.copyOf(broken);
  }

  /** Solutions in the order to show: optimal if all are proved, stopped if there are none. */
  public static Findings of(List<Candidate> candidates) {
    Status status =
        candidates.stream().allMatch(Candidate::isProved) ? Status.OPTIMAL : Status.FEASIBLE;
    return new Findings(
        candidates.isEmpty() ? Status.STOPPED : status, candidates, null, List.of(), List.of());
  }

  /** No solution. If the problem is infeasible or unbounded, Goalpost works out why. */
  public static Findings none(Status status) {
    if (status == Status.OPTIMAL || status == Status.FEASIBLE) {
      throw new IllegalArgumentException(status + " needs a solution");
    }
    return new Findings(status, List.of(), null, List.of(), List.of());
  }

  /** No solution, because of rules that the method can name itself. */
  public static Findings breaking(List<Constraint> rules) {
    return new Findings(Status.INFEASIBLE, List.of(), null, List.of(), rules);
  }

  /** Marks the solutions as a front, and says whether it is proved that none is missing. */
  public Findings asFront(boolean isComplete) {
    return new Findings(status, candidates, isComplete, notes, broken);
  }

  /**
   * Marks the solutions as only a part of what was asked for, so that the status claims no more.
   */
  public Findings unfinished() {
    Status known = status == Status.OPTIMAL ? Status.FEASIBLE : status;
    return new Findings(known, candidates, complete, notes, broken);
  }

  /** Adds a sentence on how to read the result. For a doubt, use {@link Run#warn}. */
  public Findings withNote(String note) {
    List<String> more = Stream.concat(notes.stream(), Stream.of(note)).toList();
    return new Findings(status, candidates, complete, more, broken);
  }

  /** What is known. */
  public Status status() {
    return status;
  }

  /** The solutions. */
  public List<Candidate> candidates() {
    return candidates;
  }

  /** See {@link #asFront}; empty if this is no front. */
  public Optional<Boolean> complete() {
    return Optional.ofNullable(complete);
  }

  /** See {@link #withNote}. */
  public List<String> notes() {
    return notes;
  }

  /** See {@link #breaking}. */
  public List<Constraint> broken() {
    return broken;
  }
}
