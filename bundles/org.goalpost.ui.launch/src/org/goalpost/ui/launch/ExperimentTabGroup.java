package org.goalpost.ui.launch;

import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.swt.widgets.Text;

/** The tabs of an experiment. Its plan says all else. */
public final class ExperimentTabGroup extends AbstractLaunchConfigurationTabGroup {
  @Override
  public void createTabs(ILaunchConfigurationDialog dialog, String mode) {
    setTabs(new PlanTab(), new ShareTab(ExperimentTabGroup::commandLine));
  }

  private static String commandLine(ILaunchConfiguration configuration) {
    return ExperimentRun.of(configuration).commandLine();
  }

  @SuppressWarnings("NullAway.Init")
  private static final class PlanTab extends FormTab {
    private Text plan;

    PlanTab() {
      super("Plan", ExperimentTabGroup::commandLine);
    }

    @Override
    protected void createFields() {
      label("&Plan:");
      plan = fileField(true);
      help("A .experiment file of the workspace, which lists the models, methods and seeds.");
      field(
          ExperimentRun.OUT,
          "F&older:",
          "results/NAME, beside the plan",
          1,
          "For the runs, the scores and the report. Runs that it holds already are not repeated.");
      field(
          RunAttributes.THREADS,
          "&Threads:",
          "one on each core",
          1,
          "How many runs go side by side.");
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
      Configurations.offerPresent(configuration, true);
    }

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
      plan.setText(RunAttributes.text(configuration, RunAttributes.MODEL));
      super.initializeFrom(configuration);
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
      if (!plan.getText().equals(RunAttributes.text(configuration, RunAttributes.MODEL))) {
        RunAttributes.setModel(configuration, plan.getText());
      }
      super.performApply(configuration);
    }
  }
}
