package org.goalpost.analysis.failure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.goalpost.core.Table;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.result.ConflictMember;
import org.goalpost.core.text.Numbers;
import org.goalpost.core.text.Words;

/** Explains why a problem has no solution. */
final class Infeasibility {
  /** The share of the time that the search for a conflict leaves for the repair. */
  private static final double FOR_REPAIR = 0.35;

  private static final int READABLE_MEMBERS = 12;

  private Infeasibility() {}

  static Diagnosis diagnose(Problem problem, Inquiry inquiry) {
    Requirements requirements = new Requirements(problem);
    BitSet suspects = Certificate.suspects(requirements, inquiry, 0.25);
    boolean certified =
        !suspects.isEmpty()
            && requirements.satisfy(suspects, inquiry, 0.1).status() == Status.INFEASIBLE;
    boolean infeasible = certified;
    if (!certified) {
      suspects = requirements.every();
      Outcome whole = requirements.satisfy(suspects, inquiry, 0.3);
      if (whole.hasPoint()) {
        return Diagnosis.saying(
            "The model's own constraints can all be kept. What cannot is a condition that the"
                + " method adds, or the model is within rounding of having no solution.");
      }
      infeasible = whole.status() == Status.INFEASIBLE;
    }
    ConflictSearch search = new ConflictSearch(requirements, suspects, inquiry, FOR_REPAIR);
    search.shrink(certified ? 1 : Integer.MAX_VALUE);
    boolean narrowed =
        search.members().cardinality() < requirements.size()
            || (infeasible && search.doubtful() == 0);
    BitSet members = narrowed ? search.members() : new BitSet();

    List<String> notes = new ArrayList<>();
    if (narrowed) {
      notes.add(verdict(members.cardinality(), search.doubtful()));
      notes.addAll(remarks(problem, requirements, members));
    } else {
      notes.add("The cause could not be narrowed down in the time given.");
    }
    Optional<Repair> repair = Repair.find(requirements, inquiry);
    notes.add(repair.map(Infeasibility::describe).orElse("No repair was found in the time given."));
    Map<String, Table> tables = repair.map(r -> Map.of("repair", r.table())).orElse(Map.of());
    List<ConflictMember> conflict =
        members.stream()
            .mapToObj(requirements::get)
            .map(rule -> new ConflictMember(rule.name(), rule.location()))
            .toList();
    return new Diagnosis(conflict, tables, notes);
  }

  private static String verdict(int size, int doubtful) {
    if (doubtful > 0) {
      return "The conflict is not proved to be minimal: %s of its %s may not be needed for it."
          .formatted(Numbers.readable(doubtful), Numbers.count(size, "member"));
    }
    return size == 1
        ? "The conflict is minimal: this one requirement cannot be kept, whatever the others are."
        : "The conflict is minimal: without any one of its %s, the others can be kept."
            .formatted(Numbers.count(size, "member"));
  }

  private static List<String> remarks(Problem problem, Requirements requirements, BitSet members) {
    List<String> remarks = new ArrayList<>();
    if (members.cardinality() > READABLE_MEMBERS) {
      families(requirements, members).ifPresent(remarks::add);
    }
    List<String> goals =
        members.stream()
            .filter(member -> member >= problem.constraints().size())
            .filter(member -> !requirements.isBound(member))
            .mapToObj(member -> requirements.get(member).name())
            .toList();
    if (!goals.isEmpty()) {
      remarks.add(
          "A goal's tolerance is a hard limit; that is why the conflict has %s."
              .formatted(Words.list(goals, 3)));
    }
    if (problem.variables().stream().anyMatch(Variable::integer)) {
      remarks.add("Integer variables are taken to stay whole, and binary ones 0 or 1.");
    }
    return remarks;
  }

  /** Counts the members of each indexed statement, if that is shorter than listing them. */
  private static Optional<String> families(Requirements requirements, BitSet members) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (int member : members.stream().toArray()) {
      boolean bound = requirements.isBound(member);
      String name =
          bound
              ? "bounds of " + requirements.natures().get(requirements.variableOf(member)).name()
              : requirements.get(member).name();
      counts.merge(name.split("\\[", 2)[0], 1, Integer::sum);
    }
    List<String> parts = new ArrayList<>();
    counts.forEach((name, count) -> parts.add(name + " (" + Numbers.readable(count) + ")"));
    return 2 * parts.size() > members.cardinality()
        ? Optional.empty()
        : Optional.of("Its members come from " + Words.list(parts, READABLE_MEMBERS) + ".");
  }

  private static String describe(Repair repair) {
    String size =
        Numbers.count(repair.table().rows().size(), "limit")
            + " by "
            + Numbers.readable(repair.total())
            + (repair.table().rows().size() > 1 ? " in all" : "");
    return repair.proved()
        ? "The smallest repair moves " + size + "; the model then has a solution."
        : "The repair moves " + size + "; time ran out before it was proved the smallest.";
  }
}
