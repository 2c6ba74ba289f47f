package org.goalpost.method.interactive;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.goalpost.core.interactive.Field;
import org.goalpost.core.interactive.Reply;
import org.goalpost.core.method.Candidate;
import org.goalpost.core.method.Findings;

/**
 * The distinct plans that a dialogue has found, which the user knows by their numbers from 1.
 *
 * @param origins for each plan, what found it
 */
record Archive(List<Plan> plans, List<String> origins) {
  static final Archive EMPTY = new Archive(List.of(), List.of());

  /** The index of the plan with the same objectives; -1 if there is none. */
  int indexOf(Landscape landscape, Plan plan) {
    return IntStream.range(0, plans.size())
        .filter(i -> landscape.isSame(plans.get(i), plan))
        .findFirst()
        .orElse(-1);
  }

  /** Adds a plan, or merges it with its duplicate. */
  Archive with(Landscape landscape, Plan plan, String origin) {
    List<Plan> morePlans = new ArrayList<>(plans);
    List<String> moreOrigins = new ArrayList<>(origins);
    int known = indexOf(landscape, plan);
    if (known < 0) {
      morePlans.add(plan);
      moreOrigins.add(origin);
    } else {
      // The newer of the two keeps the newer bounds to the last digit.
      morePlans.set(
          known, plan.isProved() || !plans.get(known).isProved() ? plan : plans.get(known));
      if (!List.of(origins.get(known).split(", ")).contains(origin)) {
        moreOrigins.set(known, origins.get(known) + ", " + origin);
      }
    }
    return new Archive(List.copyOf(morePlans), List.copyOf(moreOrigins));
  }

  /** All plans, one of them first. */
  Findings findings(int first, List<String> notes) {
    List<Candidate> candidates =
        IntStream.concat(
                IntStream.of(first), IntStream.range(0, plans.size()).filter(i -> i != first))
            .mapToObj(i -> plans.get(i).labelled(name(i) + " (" + origins.get(i) + ")"))
            .toList();
    Findings findings = Findings.of(candidates).asFront(false);
    for (String note : notes) {
      findings = findings.withNote(note);
    }
    return findings;
  }

  /** A blank for the number of a plan. */
  Field field(String name, int preset) {
    List<String> numbers =
        IntStream.rangeClosed(1, plans.size()).mapToObj(String::valueOf).toList();
    return Field.choice(name, numbers, preset < 0 ? "" : numbers.get(preset));
  }

  /** The index that the user gave in such a blank. */
  static int chosen(Reply reply, String field) {
    return Integer.parseInt(reply.get(field)) - 1;
  }

  static String name(int index) {
    return "solution " + (index + 1);
  }
}
