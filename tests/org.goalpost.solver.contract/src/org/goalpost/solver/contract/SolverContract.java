package org.goalpost.solver.contract;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.goalpost.solver.contract.Checks.assertEnds;
import static org.goalpost.solver.contract.Checks.assertHonest;
import static org.goalpost.solver.contract.Checks.assertSolved;
import static org.goalpost.solver.contract.Samples.atLeast;
import static org.goalpost.solver.contract.Samples.atMost;
import static org.goalpost.solver.contract.Samples.nonNegative;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Answer.Kind;
import org.goalpost.core.solver.Capability;
import org.goalpost.core.solver.Figures;
import org.goalpost.core.solver.Limits;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.Program.Column;
import org.goalpost.core.solver.Program.Row;
import org.goalpost.core.solver.Session;
import org.goalpost.core.solver.Solver;
import org.goalpost.core.solver.SolverMonitor;
import org.goalpost.solver.contract.Samples.Known;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * What Goalpost relies on in a {@link Solver}. Extend it and return yours; a test of something that
 * it does not declare as a {@link Capability} is skipped. Needs only JUnit 5 and Goalpost's core.
 */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class SolverContract {
  private static final double BRIEF_SECONDS = 0.15;
  private static final long LEAK_BYTES = 2 << 20;

  /** The solver under test. */
  protected abstract Solver solver();

  @BeforeEach
  public void skipsWhereItCannotRun() {
    Optional<String> obstacle = solver().obstacle();
    assumeTrue(obstacle.isEmpty(), obstacle::get);
    assertFalse(columnKinds().isEmpty(), "it takes neither real nor integer columns");
  }

  @Test
  public void findsTheOptimum() {
    for (boolean integer : columnKinds()) {
      assertSolves(new Known(Samples.paints(integer), integer ? -20 : -21));
    }
  }

  @Test
  public void matchesKnownOptima() {
    knownPrograms(new Random(1), 60).forEach(this::assertSolves);
  }

  @Test
  public void keepsFreeFixedAndNegativeLimits() {
    for (boolean integer : columnKinds()) {
      List<Column> columns =
          List.of(
              new Column(NEGATIVE_INFINITY, POSITIVE_INFINITY, integer),
              new Column(NEGATIVE_INFINITY, -2, integer),
              new Column(7, 7, integer),
              new Column(3_000_000, POSITIVE_INFINITY, integer));
      List<Row> rows =
          List.of(
              new Row(Linear.dense(1, 0, 1), -4, 9),
              new Row(Linear.dense(1, 1), NEGATIVE_INFINITY, POSITIVE_INFINITY));
      Answer answer = solve(new Program(columns, rows, Linear.dense(1, -1, 1, 1)));
      assertArrayEquals(new double[] {-11, -2, 7, 3_000_000}, answer.values(), 1e-6);
    }
  }

  @Test
  public void takesProgramsWithEmptyParts() {
    List<Column> one = nonNegative(1, columnKinds().get(0));
    assertSolves(new Known(new Program(List.of(), List.of(), Linear.ZERO), 0));
    assertSolves(new Known(new Program(one, List.of(), Linear.dense(1)), 0));
    assertSolves(new Known(new Program(one, List.of(atLeast(2, 1), atMost(0)), Linear.ZERO), 0));
    assertEnds(Kind.INFEASIBLE, solve(new Program(one, List.of(atLeast(1)), Linear.ZERO)));
  }

  @Test
  public void neverCallsAnUnboundedProgramInfeasible() {
    for (boolean integer : columnKinds()) {
      List<Row> rows = List.of(atMost(1, 1, -1));
      Program program = new Program(nonNegative(2, integer), rows, Linear.dense(-1, -1));
      assertEnds(Kind.UNBOUNDED, solve(program));
    }
  }

  @Test
  public void neverCallsAnInfeasibleProgramUnbounded() {
    for (boolean integer : columnKinds()) {
      List<Row> rows = List.of(atMost(1, 1, 1), atLeast(3, 1, 2));
      assertEnds(
          Kind.INFEASIBLE,
          solve(new Program(nonNegative(3, integer), rows, Linear.dense(0, 0, -1))));
    }
  }

  @Test
  public void seesThatOnlyTheRelaxationIsUnbounded() {
    assumeCapable(Capability.INTEGERS);
    List<Row> rows = List.of(new Row(Linear.dense(3, 5), 7, 7));
    assertEnds(
        Kind.INFEASIBLE, solve(new Program(nonNegative(3, true), rows, Linear.dense(0, 0, -1))));
  }

  @Test
  public void mixesRealAndIntegerColumns() {
    assumeCapable(Capability.INTEGERS, Capability.CONTINUOUS);
    List<Column> columns = List.of(new Column(0, 10, false), new Column(0, 10, true));
    Program paints = Samples.paints(false);
    assertSolves(new Known(new Program(columns, paints.rows(), paints.objective()), -62 / 3.0));
  }

  @Test
  public void leavesNoGap() {
    assumeCapable(Capability.INTEGERS);
    Random random = new Random(2);
    for (double fixedCost : new double[] {1e6, 1e7, 1e8, 1e9}) {
      assertSolves(Samples.knapsack(random, 18, fixedCost));
    }
  }

  @Test
  public void givesTrueDuals() {
    assumeCapable(Capability.DUALS);
    assertArrayEquals(new double[] {-0.75, -0.5}, solve(Samples.paints(false)).duals(), 1e-7);
    Random random = new Random(3);
    for (int i = 0; i < 40; i++) {
      Known known = Samples.planted(random, 8, 6, 4);
      Checks.assertDualsProve(known, solve(known.program()).duals());
    }
  }

  @Test
  public void solvesEachProgramOfASessionAsIfAlone() {
    assumeCapable(Capability.DUALS);
    Random random = new Random(8);
    Program shape = Samples.planted(random, 8, 6, 4).program();
    double[] zeros = new double[8];
    double[] ones = {1, 1, 1, 1, 1, 1};
    Figures impossible = new Figures(zeros, zeros, zeros, ones, ones);
    try (Session session = solver().open(shape)) {
      for (int i = 0; i < 40; i++) {
        Known known = Samples.replanted(random, shape);
        Answer answer =
            session.solve(Samples.figures(known.program()), Limits.NONE, SolverMonitor.NONE);
        assertSolved(known, answer);
        Checks.assertDualsProve(known, answer.duals());
        if (i % 4 == 0) {
          assertEnds(Kind.INFEASIBLE, session.solve(impossible, Limits.NONE, SolverMonitor.NONE));
        }
      }
    }
  }

  @Test
  public void claimsNoMoreThanItProvedWithinAGap() {
    assumeCapable(Capability.INTEGERS);
    Random random = new Random(9);
    for (int i = 0; i < 5; i++) {
      Known known = Samples.knapsack(random, 30, 0);
      Answer answer =
          solver().solve(known.program(), Limits.NONE.withGap(0.05), SolverMonitor.NONE);
      assertTrue(answer.hasValues());
      assertHonest(known, answer);
      double value = known.program().objective().value(answer.values());
      assertTrue(
          answer.kind() == Kind.OPTIMAL
              || value - answer.bound() <= 0.0501 * Math.abs(answer.bound()));
    }
  }

  @Test
  public void isNotMisledByAStart() {
    for (Known known : knownPrograms(new Random(4), 5)) {
      double[] wrong = new double[known.program().columns().size()];
      Arrays.fill(wrong, 1);
      for (double[] start : List.of(wrong, new double[wrong.length], new double[] {-40.5})) {
        assertSolves(new Known(known.program().startingAt(start), known.optimum()));
      }
    }
  }

  @Test
  public void endsAtItsTimeLimit() {
    Limits brief = Limits.NONE.withSeconds(BRIEF_SECONDS);
    for (Known known : longPrograms()) {
      assertHonest(known, solver().solve(known.program(), brief, SolverMonitor.NONE));
    }
  }

  @Test
  public void endsOnStopAndReportsOnlyWhatIsTrue() {
    assumeCapable(Capability.INTERRUPT);
    for (Known known : longPrograms()) {
      Queue<double[]> reports = new ConcurrentLinkedQueue<>();
      long stopAt = System.nanoTime() + (long) (BRIEF_SECONDS * 1e9);
      SolverMonitor monitor =
          new SolverMonitor() {
            @Override
            public boolean isStopped() {
              return System.nanoTime() > stopAt;
            }

            @Override
            public void progress(double best, double bound) {
              reports.add(new double[] {best, bound});
            }
          };
      assertHonest(known, solver().solve(known.program(), Limits.NONE, monitor));
      for (double[] report : reports) {
        assertTrue(
            report[0] >= known.optimum() - 1e-4 && report[1] <= known.optimum() + 1e-4,
            () -> "best and bound " + Arrays.toString(report) + " around " + known.optimum());
      }
    }
  }

  @Test
  public void servesSeveralThreadsAtOnce() throws InterruptedException, ExecutionException {
    Solver shared = solver();
    List<Callable<Known>> tasks = new ArrayList<>();
    for (Known known : knownPrograms(new Random(5), 24)) {
      tasks.add(
          () -> {
            assertSolved(known, shared.solve(known.program(), Limits.NONE, SolverMonitor.NONE));
            return known;
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      for (Future<Known> task : threads.invokeAll(tasks)) {
        task.get();
      }
    } finally {
      threads.shutdownNow();
    }
  }

  /** Caches and the compiler grow at first; only a leak grows in every round. */
  @Test
  public void leaksNoNativeMemory() throws IOException {
    Solver shared = solver();
    for (boolean integer : columnKinds()) {
      Program bulky = Samples.bulky(integer);
      long growth = LEAK_BYTES;
      for (int round = 0; round < 10 && growth >= LEAK_BYTES; round++) {
        long before = NativeMemory.bytes();
        for (int i = 0; i < 8; i++) {
          assertEquals(Kind.OPTIMAL, shared.solve(bulky, Limits.NONE, SolverMonitor.NONE).kind());
        }
        growth = Math.abs(NativeMemory.bytes() - before);
      }
      assertTrue(growth < LEAK_BYTES, "the last 8 solves kept " + growth + " bytes");
    }
  }

  @Test
  public void writesNothingToStandardOutput() throws IOException, InterruptedException {
    assertEquals("", OutputProbe.outputOf(getClass()));
  }

  private Answer solve(Program program) {
    return solver().solve(program, Limits.NONE, SolverMonitor.NONE);
  }

  private void assertSolves(Known known) {
    assertSolved(known, solve(known.program()));
  }

  private boolean can(Capability capability) {
    return solver().capabilities().contains(capability);
  }

  private void assumeCapable(Capability... needed) {
    assumeTrue(Stream.of(needed).allMatch(this::can), () -> "it lacks " + Arrays.toString(needed));
  }

  /** The values that {@link Column#integer} may have. */
  private List<Boolean> columnKinds() {
    return Stream.of(false, true)
        .filter(integer -> can(integer ? Capability.INTEGERS : Capability.CONTINUOUS))
        .toList();
  }

  private List<Known> knownPrograms(Random random, int ofEachKind) {
    List<Known> programs = new ArrayList<>();
    for (boolean integer : columnKinds()) {
      for (int i = 0; i < ofEachKind; i++) {
        programs.add(integer ? Samples.enumerated(random) : Samples.planted(random, 8, 6, 4));
      }
    }
    return programs;
  }

  private List<Known> longPrograms() {
    List<Known> programs = new ArrayList<>();
    if (can(Capability.INTEGERS)) {
      programs.add(new Known(Samples.marketSplit(false), 0));
      programs.add(new Known(Samples.marketSplit(true), 0));
    }
    if (can(Capability.CONTINUOUS)) {
      programs.add(Samples.planted(new Random(6), 4000, 4000, 10));
    }
    return programs;
  }
}
