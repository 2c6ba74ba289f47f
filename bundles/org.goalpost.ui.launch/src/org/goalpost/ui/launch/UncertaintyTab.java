package org.goalpost.ui.launch;

import java.nio.file.Path;
import java.util.function.Function;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.goalpost.core.InputException;
import org.goalpost.core.text.Numbers;
import org.goalpost.io.run.Request;
import org.goalpost.io.run.Sampling;

/** The terms of a sample, which replace the model's own, and the worth of the uncertainty. */
@SuppressWarnings("NullAway.Init")
final class UncertaintyTab extends FormTab {
  /** Each attribute is this and the name of its setting. These keys are a stored format. */
  private static final String KEY = "org.goalpost.";

  private Button worth;

  UncertaintyTab(Function<ILaunchConfiguration, String> command) {
    super("Uncertainty", command);
  }

  /** Adds what this tab stores. The engine checks each number's range, as it does in a model. */
  static Request added(Request plain, ILaunchConfiguration configuration) {
    Request request = plain;
    for (String setting : Sampling.SETTINGS) {
      String text = RunAttributes.text(configuration, KEY + setting).strip();
      if (!text.isEmpty() && Numbers.parse(text).isEmpty()) {
        throw new InputException("'" + text + "' is not a number", "Write it as 1000 or 0.95.");
      }
      request = text.isEmpty() ? request : request.withSetting(setting, text);
    }
    return wantsWorth(configuration) ? request.withWorth() : request;
  }

  @Override
  protected void createFields() {
    field(
        KEY + Sampling.SIZE,
        "&Sample:",
        "as in the model",
        1,
        "Plans for so many scenarios, drawn at random; 0 plans for all.");
    field(
        KEY + Sampling.CHECK,
        "C&heck:",
        "as in the model, or at least 1000",
        1,
        "On how many fresh scenarios the plan is then tried.");
    field(
        KEY + Sampling.REPLICATIONS,
        "Re&plications:",
        "as in the model, or 10",
        1,
        "More samples, which tell how far from the best the plan may be.");
    field(
        KEY + Sampling.CONFIDENCE,
        "Con&fidence:",
        "as in the model, or 0.95",
        1,
        "The probability that each interval holds the true value.");
    label("Worth:");
    worth = new Button(form(), SWT.CHECK);
    worth.setText("Report &what planning for the uncertainty is worth");
    worth.addListener(SWT.Selection, event -> updateLaunchConfigurationDialog());
    help("Compares the plan with one for the average, and with a perfect forecast.");
  }

  @Override
  public void initializeFrom(ILaunchConfiguration configuration) {
    worth.setSelection(wantsWorth(configuration));
    super.initializeFrom(configuration);
  }

  @Override
  public void performApply(ILaunchConfigurationWorkingCopy configuration) {
    store(configuration, KEY + Request.WORTH, worth.getSelection() ? "true" : "");
    super.performApply(configuration);
  }

  @Override
  protected void check(ILaunchConfiguration configuration) {
    added(Request.of(Path.of("")), configuration);
  }

  private static boolean wantsWorth(ILaunchConfiguration configuration) {
    return Boolean.parseBoolean(RunAttributes.text(configuration, KEY + Request.WORTH));
  }
}
