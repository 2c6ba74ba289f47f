package org.goalpost.ui.launch;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.goalpost.core.method.Option;
import org.goalpost.ui.Widgets;

/** A field for each option that the chosen method takes. */
final class OptionsTab extends FormTab {
  private final RunTabGroup group;
  private final Map<Option<?>, Supplier<String>> values = new LinkedHashMap<>();

  /** The method that the fields are for. */
  private String method = "";

  private boolean building;

  OptionsTab(RunTabGroup group) {
    super("Options", group::commandLine);
    this.group = group;
  }

  @Override
  protected void createFields() {
    // They depend on the configuration.
  }

  @Override
  public void initializeFrom(ILaunchConfiguration configuration) {
    building = true;
    values.clear();
    Arrays.stream(form().getChildren()).forEach(Control::dispose);
    method = group.methodId(configuration);
    Map<String, String> given = RunAttributes.options(configuration);
    for (Option<?> option : group.declared(configuration)) {
      label(Widgets.literal(option.name()) + ":");
      values.put(option, control(option, given.getOrDefault(option.name(), "")));
      help(option.help());
    }
    if (method.isEmpty()) {
      help("Choose a method on the Model tab to see its own options too.");
    }
    reflow();
    building = false;
  }

  @Override
  public void performApply(ILaunchConfigurationWorkingCopy configuration) {
    if (building || values.isEmpty() || !method.equals(group.methodId(configuration))) {
      return;
    }
    Map<String, String> given = new TreeMap<>(RunAttributes.options(configuration));
    values.forEach(
        (option, value) -> {
          String text = value.get().strip();
          if (text.isEmpty() || text.equals(option.defaultText())) {
            given.remove(option.name());
          } else {
            given.put(option.name(), text);
          }
        });
    RunAttributes.setOptions(configuration, given);
  }

  @Override
  protected void check(ILaunchConfiguration configuration) {
    group.checkOptions(configuration);
  }

  private Supplier<String> control(Option<?> option, String given) {
    String shown = given.isEmpty() ? option.defaultText() : given;
    boolean known = option.choices().contains(shown);
    if (option.type() == Option.Type.FLAG && known && !option.defaultText().isEmpty()) {
      Button box = new Button(form(), SWT.CHECK);
      box.setSelection(Boolean.parseBoolean(shown));
      box.addListener(SWT.Selection, event -> updateLaunchConfigurationDialog());
      return () -> Boolean.toString(box.getSelection());
    }
    if (!option.choices().isEmpty()) {
      Combo combo = new Combo(form(), SWT.READ_ONLY);
      combo.setItems(option.choices().toArray(String[]::new));
      if (option.defaultText().isEmpty()) {
        combo.add("", 0);
      }
      if (combo.indexOf(shown) < 0) {
        combo.add(shown);
      }
      combo.select(combo.indexOf(shown));
      return watch(combo, SWT.DEFAULT)::getText;
    }
    Text field = new Text(form(), SWT.BORDER);
    field.setText(given);
    field.setMessage(option.defaultText());
    return watch(field, SWT.DEFAULT)::getText;
  }
}
