package org.goalpost.ui.launch;

import java.util.function.Function;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;

/** Where a configuration is kept. It stands in for the platform's tab, which serves programmers. */
@SuppressWarnings("NullAway.Init")
public final class ShareTab extends FormTab {
  private Button shared;

  /** A tab for configurations that have a {@link RunAttributes#MODEL}. */
  public ShareTab(Function<ILaunchConfiguration, String> command) {
    super("Share", command);
  }

  @Override
  protected void createFields() {
    label("");
    shared = new Button(form(), SWT.CHECK);
    shared.setText("&Save as a .launch file beside the model");
    shared.addListener(SWT.Selection, event -> updateLaunchConfigurationDialog());
    help(
        "Whoever has the project then has this configuration too. Otherwise it stays in your workspace.");
  }

  @Override
  protected void check(ILaunchConfiguration configuration) {
    // Either choice can be run.
  }

  @Override
  public void initializeFrom(ILaunchConfiguration configuration) {
    shared.setSelection(!configuration.isLocal());
  }

  @Override
  public void performApply(ILaunchConfigurationWorkingCopy configuration) {
    if (shared.getSelection() == configuration.isLocal()) {
      IContainer folder = RunAttributes.findModel(configuration).map(IFile::getParent).orElse(null);
      configuration.setContainer(shared.getSelection() ? folder : null);
    }
  }
}
