package org.goalpost.language.compile;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.goalpost.core.text.Suggestions;
import org.goalpost.language.source.Limit;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Named;
import org.goalpost.model.core.Reference;
import org.goalpost.model.core.Statement;
import org.jspecify.annotations.Nullable;

/** Ends the work on one statement, because of something that the user wrote. */
final class Fault extends RuntimeException {
  /** For what fails only because of a fault that has been reported. */
  static final Fault REPORTED = new Fault(null, "", "", List.of());

  static final String TOO_LARGE = "That is the limit. Make the model smaller.";

  private static final long serialVersionUID = 1L;

  final transient @Nullable EObject part;
  final String advice;
  final transient List<String> replacements;

  Fault(EObject part, String cause, String advice) {
    this(part, cause, advice, List.of());
  }

  private Fault(@Nullable EObject part, String cause, String advice, List<String> replacements) {
    super(cause, null, false, false);
    this.part = part;
    this.advice = advice;
    this.replacements = replacements;
  }

  /** A name that may be a slip for a known one. */
  static Fault misspelt(Named part, String cause, Collection<String> known, String otherwise) {
    Optional<String> closest = Suggestions.closest(part.getName(), known);
    return new Fault(
        part,
        cause,
        closest.map(name -> "Did you mean '" + name + "'?").orElse(otherwise),
        closest.map(Spelling::name).stream().toList());
  }

  static Fault notIn(EObject part, Member member, MemberSet set) {
    String cause = "'" + member.label() + "' is not in " + set.name();
    String holds = set.name().equals(set.toString()) ? "" : set.name() + " is " + set + ".";
    if (part instanceof Reference word && word.getName().equals(member.word())) {
      String loop =
          " To run through it, add 'for " + Spelling.name(word.getName()) + " in ...' to a sum.";
      String advice = (holds + (word.getName().length() == 1 ? loop : "")).strip();
      return misspelt(word, cause, set.isRange() ? List.of() : set.labels(), advice);
    }
    return new Fault(part, cause, (holds + " An 'if' after the indices can leave it out.").strip());
  }

  static Fault past(Limit limit, EObject part) {
    return new Fault(part, limit.exceeded(), TOO_LARGE);
  }

  /** The same fault, saying for which member of a loop it arose. */
  Fault where(String iterator, Member member) {
    if (part == null || !mentions(part, iterator)) {
      return this;
    }
    String cause = getMessage() + " (where " + iterator + " is " + member + ")";
    return new Fault(part, cause, advice, replacements);
  }

  private static boolean mentions(EObject part, String iterator) {
    return !(part instanceof Statement)
        && EcoreUtil2.getAllContentsOfType(part, Reference.class).stream()
            .anyMatch(word -> iterator.equals(word.getName()));
  }
}
