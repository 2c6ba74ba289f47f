package org.goalpost.ui.editor.wizard;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.goalpost.core.registry.Extension;
import org.goalpost.ui.Widgets;
import org.jspecify.annotations.Nullable;

/** A wizard page of labelled rows, which is checked after each change. */
abstract class FormPage extends WizardPage {
  private boolean built;

  FormPage(String title, String description) {
    super(title, title, null);
    setDescription(description);
  }

  /** Adds the rows to a grid of three columns: label, field, button. */
  abstract void addRows(Composite form);

  /** What stands in the way of finishing, if anything. */
  abstract Optional<String> objection();

  @Override
  public final void createControl(Composite parent) {
    var form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 10).applyTo(form);
    addRows(form);
    setControl(form);
    built = true;
    // An empty form is no mistake yet, so it gets a hint in place of an error.
    setPageComplete(objection().isEmpty());
    setMessage(objection().orElse(null));
  }

  final void check() {
    if (built) {
      Optional<String> objection = objection();
      setMessage(null);
      setErrorMessage(objection.orElse(null));
      setPageComplete(objection.isEmpty());
    }
  }

  /** A row with a text field. Without an action for a button, the field takes its place too. */
  final Text field(Composite form, String label, String text, @Nullable Consumer<Text> browse) {
    new Label(form, SWT.NONE).setText(label);
    var field = new Text(form, SWT.BORDER);
    field.setText(text);
    field.addModifyListener(event -> check());
    wide(browse == null ? 2 : 1).applyTo(field);
    if (browse != null) {
      Widgets.button(form, "Browse...", () -> browse.accept(field));
    }
    return field;
  }

  /** A row to choose a contribution in, with the description of the chosen one below it. */
  final Combo choice(Composite form, String label, List<? extends Extension<?>> choices) {
    new Label(form, SWT.NONE).setText(label);
    var combo = new Combo(form, SWT.READ_ONLY);
    choices.forEach(choice -> combo.add(choice.name()));
    wide(2).applyTo(combo);
    new Label(form, SWT.NONE);
    var about = new Label(form, SWT.WRAP);
    wide(2).hint(400, 2 * about.computeSize(SWT.DEFAULT, SWT.DEFAULT).y).applyTo(about);
    combo.addModifyListener(
        event -> {
          String description = choices.get(Math.max(0, combo.getSelectionIndex())).description();
          about.setText(Widgets.literal(description));
          check();
        });
    if (!choices.isEmpty()) {
      combo.select(0);
      about.setText(Widgets.literal(choices.get(0).description()));
    }
    return combo;
  }

  static GridDataFactory wide(int columns) {
    return GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .span(columns, 1)
        .hint(400, SWT.DEFAULT);
  }
}
