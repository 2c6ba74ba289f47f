package org.goalpost.ui.roster;

import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.goalpost.language.ide.Snapshot;
import org.goalpost.model.roster.Roster;
import org.goalpost.ui.editor.EditedModel;
import org.goalpost.ui.editor.ModelPage;
import org.jspecify.annotations.Nullable;

/** The editor's page for a roster: a grid of people by days that edits the model's text. */
public final class RosterPage implements ModelPage {
  private @Nullable RosterPanel panel;

  @Override
  public boolean suits(Snapshot snapshot) {
    return snapshot.model().filter(Roster.class::isInstance).isPresent();
  }

  @Override
  public Control create(Composite parent, EditedModel model) {
    panel = new RosterPanel(parent, model);
    return panel;
  }

  @Override
  public Map<String, Runnable> commands() {
    return Map.of(
        IWorkbenchCommandConstants.EDIT_DELETE,
        () -> Optional.ofNullable(panel).ifPresent(RosterPanel::clearCell));
  }
}
