package org.goalpost.diagram.edit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.diagram.source.Attribute;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Kind;
import org.goalpost.diagram.source.Source;
import org.goalpost.diagram.source.Tokens;
import org.goalpost.language.source.Finding;
import org.goalpost.language.source.ModelText;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Statement;

/** The reasons for refusing an edit that several edits share. */
public final class Checks {
  private Checks() {}

  /** Why the text cannot be edited through a diagram, if it cannot. */
  public static Optional<String> whyReadOnly(Source source) {
    if (!source.isBroken()) {
      return Optional.empty();
    }
    Diagnostic first = source.errors().get(0).diagnostic();
    return Optional.of(
        "the text has a syntax error on line " + first.location().line() + ": " + first.cause());
  }

  /** Why goods cannot go from one site to another, if they cannot. */
  public static Optional<String> whyNoLink(Source source, String from, String to) {
    String reason = null;
    if (source.site(from).kind() == Kind.UNKNOWN_SITE) {
      reason = "there is no site " + from;
    } else if (source.site(to).kind() == Kind.UNKNOWN_SITE) {
      reason = "there is no site " + to;
    } else if (from.equals(to)) {
      reason = "a link needs two different sites";
    } else if (source.site(from).kind() == Kind.CUSTOMER) {
      reason = "no link can start at a customer";
    } else if (source.site(to).kind() == Kind.SUPPLIER) {
      reason = "no link can end at a supplier";
    } else if (source.find(Element.link(from, to)).isPresent()) {
      reason = "there is already a link from " + from + " to " + to;
    }
    return Optional.ofNullable(reason);
  }

  static void requireLinkable(Source source, String from, String to) {
    whyNoLink(source, from, to).ifPresent(reason -> refuse(reason, ""));
  }

  /** Throws an {@link InputException} if the text has a syntax error. */
  public static void requireEditable(Source source) {
    whyReadOnly(source).ifPresent(reason -> refuse(reason, "Correct the text first."));
  }

  /** The name without spaces around it, if nothing else in the model goes by it. */
  static String newName(String typed, Set<String> taken) {
    String name = Spelling.nameOf(Spelling.quoted(typed.strip()));
    if (name.isEmpty()) {
      refuse("a name cannot be empty", "");
    }
    if (taken.contains(name)) {
      refuse("the name " + name + " is already used in this model", "Choose another.");
    }
    return name;
  }

  /**
   * The text without spaces around it, if it is one value of the attribute and nothing more. So no
   * value can close its statement, start another or comment out what follows it.
   */
  static String value(Attribute attribute, String typed) {
    String value = typed.strip().replaceAll("\\s*[\r\n]\\s*", " ");
    String statement =
        switch (attribute) {
          case DIRECTION -> "%s x: 0";
          case RELATION -> "goal x: 0 %s 0";
          case WEIGHT, TOLERANCE -> "goal x: 0 >= 0 " + attribute.keyword() + " %s";
          case CONDITION -> "constraint x: %s";
          case VALUE -> "let x = %s";
          default -> "minimize x: %s";
        };
    Source sample = Source.of(ModelText.of("model sample\n" + statement.replace("%s", value)));
    if (sample.isBroken() || !isWholeValue(sample, attribute, value)) {
      refuse(
          "'" + value + "' is not a number or a formula",
          value.contains(",") ? "Write numbers like 12500.75, without commas." : "");
    }
    return value;
  }

  private static boolean isWholeValue(Source sample, Attribute attribute, String value) {
    Statement statement = sample.statements().get(0);
    Attribute read = Attribute.of(statement).contains(attribute) ? attribute : Attribute.EXPRESSION;
    return sample.statements().size() == 1
        && Tokens.span(statement, read.feature(statement))
            .filter(span -> span.length() == value.length())
            .isPresent();
  }

  static Source parse(Source source, TextChange change) {
    Source after = source.withText(change.applyTo(source.text()));
    if (after.isBroken()) {
      refuse(after.errors().get(0).diagnostic().cause(), "");
    }
    return after;
  }

  /**
   * An error about the model as a whole, such as having no objective, only means that it is not
   * finished. And one error can hide another, so a faulty model may swap errors but not add any.
   */
  static void requireNoNewError(Source before, Source after) {
    List<Diagnostic> errors = errorsInStatements(after);
    List<Diagnostic> old = errors.isEmpty() ? errors : errorsInStatements(before);
    if (errors.size() > old.size()) {
      Set<String> known = old.stream().map(Diagnostic::cause).collect(Collectors.toSet());
      Diagnostic gained =
          errors.stream().filter(e -> !known.contains(e.cause())).findFirst().orElse(errors.get(0));
      refuse(gained.cause(), gained.advice());
    }
  }

  private static List<Diagnostic> errorsInStatements(Source source) {
    return source.errors().stream()
        .filter(error -> !source.elementAt(error.span().offset()).equals(Element.MODEL))
        .map(Finding::diagnostic)
        .toList();
  }

  static void refuse(String cause, String advice) {
    throw new InputException(cause, advice);
  }
}
