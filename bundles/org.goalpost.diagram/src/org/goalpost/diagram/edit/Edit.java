package org.goalpost.diagram.edit;

import java.util.Comparator;
import java.util.List;
import org.goalpost.core.InputException;
import org.goalpost.diagram.source.Source;
import org.goalpost.language.source.Replacement;

/** One change to a model, made by changing as little of its text as possible. */
public interface Edit {
  /** An accepted edit: the change to make to the text, and the model that results. */
  record Applied(TextChange change, Source after) {}

  /**
   * The change, before it is checked.
   *
   * @throws InputException if the edit makes no sense
   */
  TextChange plan(Source source);

  /**
   * Plans the change and checks its result. Errors that the model already has do not stand in the
   * way, so a faulty model can be mended.
   *
   * @throws InputException with the reason, if the text has a syntax error or would gain any error
   */
  default Applied applyTo(Source source) {
    Checks.requireEditable(source);
    TextChange change = plan(source);
    Source after = change.splices().isEmpty() ? source : Checks.parse(source, change);
    Checks.requireNoNewError(source, after);
    return new Applied(change, after);
  }

  /** Edits of different statements as one. They are planned on the same text, so it is quick. */
  static Edit together(List<? extends Edit> edits) {
    return source ->
        new TextChange(
            edits.stream()
                .flatMap(edit -> edit.plan(source).splices().stream())
                .sorted(Comparator.comparingInt(Replacement::offset))
                .toList());
  }

  /** Several edits as one. Only the end has to be valid, not each step on the way. */
  static Edit all(List<? extends Edit> edits) {
    return source -> {
      TextChange total = TextChange.NONE;
      TextChange last = TextChange.NONE;
      Source at = source;
      for (Edit edit : edits) {
        at = last.splices().isEmpty() ? at : Checks.parse(at, last);
        last = edit.plan(at);
        total = total.then(last, source.text());
      }
      return total;
    };
  }
}
