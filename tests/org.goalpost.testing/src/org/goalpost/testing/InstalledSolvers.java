package org.goalpost.testing;

import java.util.List;
import java.util.Set;
import org.goalpost.core.registry.Extension;
import org.goalpost.core.registry.Extensions;
import org.goalpost.core.solver.Capability;

/** The ids of the solvers that can run here, as sources for parameterised tests. */
public final class InstalledSolvers {
  /** For {@code @MethodSource}: solvers that take integer variables. */
  public static final String INTEGER = "org.goalpost.testing.InstalledSolvers#integer";

  /** For {@code @MethodSource}: solvers that take real variables. */
  public static final String CONTINUOUS = "org.goalpost.testing.InstalledSolvers#continuous";

  /** For {@code @MethodSource}: solvers that take both at once. */
  public static final String MIXED = "org.goalpost.testing.InstalledSolvers#mixed";

  /** For {@code @MethodSource}: solvers that give duals. */
  public static final String DUALS = "org.goalpost.testing.InstalledSolvers#duals";

  private InstalledSolvers() {}

  /** See {@link #DUALS}. */
  public static List<String> duals() {
    return able(Set.of(Capability.DUALS));
  }

  /** See {@link #INTEGER}. */
  public static List<String> integer() {
    return able(Set.of(Capability.INTEGERS));
  }

  /** See {@link #CONTINUOUS}. */
  public static List<String> continuous() {
    return able(Set.of(Capability.CONTINUOUS));
  }

  /** See {@link #MIXED}. */
  public static List<String> mixed() {
    return able(Set.of(Capability.INTEGERS, Capability.CONTINUOUS));
  }

  private static List<String> able(Set<Capability> needs) {
    return Extensions.solvers().all().stream()
        .filter(e -> e.call(s -> s.capabilities().containsAll(needs) && s.obstacle().isEmpty()))
        .map(Extension::id)
        .sorted()
        .toList();
  }
}
