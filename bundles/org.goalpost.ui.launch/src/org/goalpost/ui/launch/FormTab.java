package org.goalpost.ui.launch;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.goalpost.core.InputException;
import org.goalpost.core.registry.PluginException;
import org.goalpost.core.text.Words;
import org.goalpost.ui.Theme;
import org.goalpost.ui.Widgets;
import org.jspecify.annotations.Nullable;

/** A tab of labelled fields, with the equivalent command line under them. */
@SuppressWarnings("NullAway.Init")
public abstract class FormTab extends AbstractLaunchConfigurationTab {
  private final String name;
  private final Function<ILaunchConfiguration, String> command;
  private final Map<String, Text> fields = new LinkedHashMap<>();
  private ScrolledComposite scroller;
  private Composite form;
  private Text commandLine;

  /**
   * A tab.
   *
   * @param command checks a whole configuration and gives its command line, or throws an {@link
   *     InputException}, which keeps it from being run
   */
  protected FormTab(String name, Function<ILaunchConfiguration, String> command) {
    this.name = name;
    this.command = command;
  }

  /** Adds the fields to {@link #form}. */
  protected abstract void createFields();

  @Override
  public final void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(10, 10).applyTo(page);
    scroller = new ScrolledComposite(page, SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(480, 270).applyTo(scroller);
    form = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(12, 3).applyTo(form);
    scroller.setContent(form);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> reflow());
    new Label(page, SWT.NONE).setText("The same run on the command line:");
    commandLine = new Text(page, SWT.READ_ONLY | SWT.WRAP | SWT.BORDER | SWT.V_SCROLL);
    commandLine.setFont(JFaceResources.getTextFont());
    GridDataFactory.fillDefaults().hint(100, 3 * commandLine.getLineHeight()).applyTo(commandLine);
    setControl(page);
    createFields();
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
    // An attribute that is not set stands for its default.
  }

  @Override
  public void initializeFrom(ILaunchConfiguration configuration) {
    fields.forEach((key, field) -> field.setText(RunAttributes.text(configuration, key)));
  }

  @Override
  public void performApply(ILaunchConfigurationWorkingCopy configuration) {
    fields.forEach((key, field) -> store(configuration, key, field.getText()));
  }

  @Override
  public boolean isValid(ILaunchConfiguration configuration) {
    setErrorMessage(fault(() -> check(configuration)).orElse(null));
    String line = commandOrNothing(configuration);
    if (commandLine != null && !commandLine.isDisposed() && !commandLine.getText().equals(line)) {
      commandLine.setText(line);
    }
    return getErrorMessage() == null;
  }

  /**
   * Checks what this tab is to blame for: the whole configuration, unless it says otherwise.
   *
   * @throws InputException if that keeps it from being run
   */
  protected void check(ILaunchConfiguration configuration) {
    var unused = command.apply(configuration);
  }

  /** What a check objects to, as a sentence. */
  static Optional<String> fault(Runnable check) {
    try {
      check.run();
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(Words.sentences(e.diagnostics().get(0)));
    } catch (PluginException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /** A grid of labels and their fields. */
  protected final Composite form() {
    return form;
  }

  /** Adds a field for a text attribute, which the tab then loads and stores. */
  protected final Text field(String key, String label, String placeholder, int lines, String help) {
    label(label);
    Text field = new Text(form, lines > 1 ? SWT.BORDER | SWT.MULTI | SWT.V_SCROLL : SWT.BORDER);
    field.setMessage(placeholder);
    field.addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
    watch(field, lines > 1 ? lines * field.getLineHeight() : SWT.DEFAULT);
    help(help);
    fields.put(key, field);
    return field;
  }

  /** Adds a field for the path of a plan or else a model, with a button to browse for one. */
  final Text fileField(boolean plan) {
    Composite row = new Composite(form, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    Text path = watch(new Text(row, SWT.BORDER), SWT.DEFAULT);
    Button browse = new Button(row, SWT.PUSH);
    browse.setText("&Browse...");
    browse.addListener(
        SWT.Selection,
        event ->
            Models.browse(getShell(), plan)
                .ifPresent(file -> path.setText(file.getFullPath().toString())));
    return path;
  }

  /** Begins a row. */
  protected final void label(String text) {
    new Label(form, SWT.NONE).setText(text);
  }

  /** Makes a field fill its row, and has the dialog hear of its changes. */
  protected final <T extends Control> T watch(T field, int height) {
    GridDataFactory.fillDefaults().grab(true, false).hint(100, height).applyTo(field);
    field.addListener(SWT.Modify, event -> updateLaunchConfigurationDialog());
    return field;
  }

  /** Adds a remark under the last field. */
  protected final Label help(String text) {
    new Label(form, SWT.NONE);
    Label help = new Label(form, SWT.WRAP);
    help.setText(Widgets.literal(text) + "\n");
    Theme.keepColors(help);
    help.setForeground(Theme.MUTED.color());
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(help);
    return help;
  }

  /** Lays the form out again, after rows or their texts have changed. */
  protected final void reflow() {
    form.layout(true, true);
    int width = Math.max(100, scroller.getClientArea().width);
    scroller.setMinHeight(form.computeSize(width, SWT.DEFAULT).y);
  }

  /** Stores a text, or removes the attribute if the text is empty. */
  protected static void store(
      ILaunchConfigurationWorkingCopy configuration, String key, String text) {
    @Nullable String value = text.isBlank() ? null : text;
    configuration.setAttribute(key, value);
  }

  private String commandOrNothing(ILaunchConfiguration configuration) {
    try {
      return command.apply(configuration);
    } catch (InputException | PluginException shownByItsTab) {
      return "";
    }
  }
}
