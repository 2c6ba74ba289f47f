package org.goalpost.language.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.language.source.Finding;
import org.goalpost.language.source.Span;
import org.goalpost.language.syntax.Document;
import org.goalpost.language.syntax.Spans;
import org.goalpost.model.core.Formula;
import org.goalpost.model.core.Named;

/** What was found wrong or doubtful in a model, and in the changes that came with it. */
final class Faults {
  private static final int MOST_OF_A_KIND = 100;

  private final Document model;
  private final List<Document> changes = new ArrayList<>();
  private final List<Finding> errors = new ArrayList<>();
  private final List<Finding> warnings = new ArrayList<>();
  private final Set<EObject> blamed = new HashSet<>();
  private final Set<EObject> doubted = new HashSet<>();
  private String sizeAdvice = Fault.TOO_LARGE;

  Faults(Document model) {
    this.model = model;
    errors.addAll(model.linkErrors());
  }

  /** Takes on a piece of text that came with the request; returns whether it could be parsed. */
  boolean admit(Document change) {
    changes.add(change);
    change.syntaxErrors().forEach(error -> add(error.diagnostic(), new Span(0, 0), List.of()));
    return change.syntaxErrors().isEmpty();
  }

  /** What to say from now on if the model passes a limit. */
  void adviseOnSize(String advice) {
    sizeAdvice = advice;
  }

  boolean hasErrors() {
    return !errors.isEmpty();
  }

  /** In the order of the text. */
  List<Finding> all() {
    return Stream.concat(errors.stream(), warnings.stream())
        .distinct()
        .sorted(Comparator.comparingInt(finding -> finding.span().offset()))
        .toList();
  }

  SourceLocation locate(EObject part) {
    return documentOf(part).location(Spans.start(part));
  }

  /** Where a rule is stated. One that came with the request is on no line of any file. */
  SourceLocation origin(EObject rule) {
    SourceLocation place = locate(rule);
    return documentOf(rule).equals(model) ? place : SourceLocation.of(place.file());
  }

  /** A part as it is written, shortened for a message. */
  String quote(EObject part) {
    String text = text(part).replaceAll("\\s+", " ");
    return text.length() > 60 ? text.substring(0, 57) + "..." : text;
  }

  String text(EObject part) {
    return documentOf(part).text(Spans.of(part));
  }

  /** Does some work, and reports the fault that ends it. */
  <T> Optional<T> attempt(EObject part, Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (Fault fault) {
      report(fault);
    } catch (InputException refusal) {
      refusal.diagnostics().forEach(diagnostic -> report(part, diagnostic));
    }
    return Optional.empty();
  }

  /** Returns whether it went well. */
  boolean run(EObject part, Runnable work) {
    return attempt(
            part,
            () -> {
              work.run();
              return true;
            })
        .isPresent();
  }

  void report(Fault fault) {
    EObject part = fault.part;
    if (part != null && blamed.add(part) && errors.size() < MOST_OF_A_KIND) {
      String cause = String.valueOf(fault.getMessage());
      Span span = span(part, !fault.replacements.isEmpty());
      String advice = fault.advice.equals(Fault.TOO_LARGE) ? sizeAdvice : fault.advice;
      add(Diagnostic.error(locate(part), cause, advice), span, fault.replacements);
    }
  }

  void warn(EObject part, String cause, String advice) {
    report(part, Diagnostic.warning(SourceLocation.NONE, cause, advice));
  }

  /** For a statement that stands for many rows. */
  void warnOnce(EObject part, String cause, String advice) {
    if (isFirstDoubt(part)) {
      warn(part, cause, advice);
    }
  }

  boolean isFirstDoubt(EObject part) {
    return doubted.add(part);
  }

  /** A diagnostic without a line is put at the part. */
  void report(EObject part, Diagnostic found) {
    String file = found.location().file();
    Diagnostic placed =
        found.location().line() > 0
            ? found
            : new Diagnostic(
                found.severity(),
                locate(part),
                (file.isEmpty() ? "" : file + ": ") + found.cause(),
                found.advice());
    add(placed, span(part, false), List.of());
  }

  private void add(Diagnostic diagnostic, Span span, List<String> replacements) {
    List<Finding> kind = diagnostic.severity() == Diagnostic.Severity.ERROR ? errors : warnings;
    if (kind.size() < MOST_OF_A_KIND) {
      kind.add(new Finding(diagnostic, span, replacements));
    }
  }

  private Span span(EObject part, boolean nameOnly) {
    if (!model.holds(part)) {
      return new Span(0, 0);
    }
    return part instanceof Named named && (nameOnly || !(part instanceof Formula))
        ? Spans.ofName(named)
        : Spans.of(part);
  }

  private Document documentOf(EObject part) {
    for (Document change : changes) {
      if (change.holds(part)) {
        return change;
      }
    }
    return model;
  }
}
