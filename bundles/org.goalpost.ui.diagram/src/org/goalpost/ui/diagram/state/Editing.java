package org.goalpost.ui.diagram.state;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.text.Words;
import org.goalpost.diagram.edit.Checks;
import org.goalpost.diagram.edit.Declare;
import org.goalpost.diagram.edit.Edit;
import org.goalpost.diagram.edit.Rename;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Kind;
import org.goalpost.diagram.source.Source;
import org.goalpost.diagram.source.Tokens;
import org.goalpost.language.ide.Snapshot;
import org.goalpost.language.source.ModelText;
import org.goalpost.ui.Listeners;
import org.goalpost.ui.editor.EditedModel;
import org.jspecify.annotations.Nullable;

/** The editor's model and what is selected in it, as the diagram and the forms share them. */
public final class Editing {
  /** Up to this many characters and variables, an undo is drawn without waiting for the check. */
  private static final int SMALL = 20_000;

  private final EditedModel model;
  private final Listeners listeners = new Listeners();
  private Source latest = Source.of(ModelText.of(""));
  private Source source = latest;
  private Set<Element> selection = Set.of();
  private @Nullable Snapshot seen;
  private boolean inFront;
  private boolean changing;

  public Editing(EditedModel model) {
    this.model = model;
  }

  /** Follows the text for as long as a widget lives, and runs an action after each change. */
  public void follow(Widget owner, Runnable action) {
    model.onChecked(owner, this::checked);
    model.onChanged(owner, this::changed);
    model.onSelection(owner, this::followText);
    checked();
    listen(owner, action);
  }

  /** Runs an action after each change of the model or the selection. */
  public void listen(Widget owner, Runnable action) {
    listeners.add(owner, action);
  }

  public EditedModel model() {
    return model;
  }

  /** The model to show. While the text has a syntax error, it is the last one that had none. */
  public Source source() {
    return source;
  }

  /** The model as its text is now, however broken. */
  public Source latest() {
    return latest;
  }

  public Optional<String> whyReadOnly() {
    return Checks.whyReadOnly(latest).map(reason -> Words.sentence("Read-only, because " + reason));
  }

  /** The diagram has come to the top, or the text has. */
  public void setInFront(boolean front) {
    inFront = front;
    if (front) {
      catchUp();
    }
  }

  /** In the order of selecting. */
  public Set<Element> selection() {
    return selection;
  }

  /** Selects here and in the text. */
  public void select(Collection<Element> elements) {
    Set<Element> parts = new LinkedHashSet<>(elements);
    parts.remove(Element.MODEL);
    selection = Collections.unmodifiableSet(parts);
    if (source.text().equals(model.document().get())) {
      changing = true;
      try {
        parts.stream().findFirst().flatMap(source::find).map(Tokens::span).ifPresent(model::select);
      } finally {
        changing = false;
      }
    }
    listeners.announce();
  }

  /**
   * Makes an edit as one step of the undo history.
   *
   * @param planner gives the edit for the model as it is at this moment
   * @param selected gives what to select afterwards
   * @return the reason, if it is refused
   */
  public <E extends Edit> Optional<String> apply(
      Function<Source, E> planner, Function<E, Collection<Element>> selected) {
    Shell shell = model.site().getShell();
    shell.setCursor(shell.getDisplay().getSystemCursor(SWT.CURSOR_WAIT));
    try {
      catchUp();
      Checks.requireEditable(latest);
      E edit = planner.apply(latest);
      Collection<Element> next = selected.apply(edit);
      Edit.Applied applied = edit.applyTo(latest);
      if (!applied.change().splices().isEmpty() && !change(applied)) {
        return Optional.of("The file is read-only.");
      }
      source = applied.after();
      latest = source;
      select(next);
      return Optional.empty();
    } catch (InputException refusal) {
      return Optional.of(sentence(refusal.diagnostics().get(0)));
    } finally {
      shell.setCursor(null);
    }
  }

  /** Makes an edit, and keeps the selection; a renamed element stays selected. */
  public Optional<String> apply(Edit edit) {
    return apply(
        now -> edit, any -> edit instanceof Rename rename ? List.of(rename.renamed()) : selection);
  }

  /** Adds a statement other than a site or link, and selects it. */
  public Optional<String> declare(Kind kind) {
    return apply(now -> Declare.numbered(now, kind), edit -> List.of(edit.element()));
  }

  /** A diagnostic without its place, as one or two sentences. */
  public static String sentence(Diagnostic diagnostic) {
    // The advice of a warning says what to type, which is not how one works here.
    boolean error = diagnostic.severity() == Diagnostic.Severity.ERROR;
    return error ? Words.sentences(diagnostic) : Words.sentence(diagnostic.cause());
  }

  private boolean change(Edit.Applied applied) {
    changing = true;
    try {
      return model.apply(applied.change().splices());
    } finally {
      changing = false;
    }
  }

  private void checked() {
    if (model.isChecked() && model.snapshot() != seen) {
      Snapshot snapshot = model.snapshot();
      seen = snapshot;
      // The check of an edit made here says nothing new, unless a table has changed meanwhile.
      if (!snapshot.source().equals(latest.file())
          || !snapshot.findings().equals(latest.findings())) {
        adopt(Source.of(snapshot.source(), snapshot.parsed(), snapshot.analysis()));
      }
    }
  }

  private void changed() {
    if (inFront
        && !changing
        && source.text().length() < SMALL
        && source.problem().map(problem -> problem.variables().size() < SMALL).orElse(true)) {
      catchUp();
    }
  }

  private void catchUp() {
    checked();
    ModelText text = model.text();
    if (!text.equals(latest.file())) {
      adopt(Source.of(text));
    }
  }

  private void adopt(Source fresh) {
    latest = fresh;
    if (!fresh.isBroken() || source.isBlank() || source.isBroken()) {
      source = fresh;
    }
    Set<Element> kept = new LinkedHashSet<>(selection);
    kept.retainAll(source.elements());
    selection = inFront || fresh.isBroken() ? Collections.unmodifiableSet(kept) : selectedInText();
    listeners.announce();
  }

  private void followText() {
    if (!changing && source.text().equals(model.document().get())) {
      Set<Element> found = selectedInText();
      // The text can select only the first of several elements, and reports that back.
      boolean echo = inFront && found.equals(Set.copyOf(selection.stream().limit(1).toList()));
      if (!echo && !found.equals(selection)) {
        selection = found;
        listeners.announce();
      }
    }
  }

  private Set<Element> selectedInText() {
    return Collections.unmodifiableSet(source.elementsIn(model.selection()));
  }
}
