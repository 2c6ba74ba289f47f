package org.goalpost.ui.portfolio;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.goalpost.language.ide.Snapshot;
import org.goalpost.model.portfolio.Portfolio;
import org.goalpost.ui.editor.EditedModel;
import org.goalpost.ui.editor.ModelPage;

/** The model editor's page for the assets of a portfolio and their limits. */
public final class AssetsPage implements ModelPage {
  @Override
  public boolean suits(Snapshot snapshot) {
    return snapshot.model().filter(Portfolio.class::isInstance).isPresent();
  }

  @Override
  public Control create(Composite parent, EditedModel model) {
    return new AssetTable(parent, model);
  }
}
