package org.goalpost.ui.choice;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.goalpost.language.ide.Snapshot;
import org.goalpost.model.choice.Choice;
import org.goalpost.ui.editor.EditedModel;
import org.goalpost.ui.editor.ModelPage;

/** Gives the editor of a choice its Table page. */
public final class TablePage implements ModelPage {
  @Override
  public boolean suits(Snapshot snapshot) {
    return snapshot.model().filter(Choice.class::isInstance).isPresent();
  }

  @Override
  public Control create(Composite parent, EditedModel model) {
    return new ChoiceGrid(parent, model).control();
  }
}
