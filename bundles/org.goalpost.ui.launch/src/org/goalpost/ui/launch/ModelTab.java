package org.goalpost.ui.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.goalpost.core.method.Option;
import org.goalpost.core.registry.Extensions;
import org.goalpost.core.run.Optimizers;
import org.goalpost.ui.Widgets;

/** Which model is run, by which method, on which solver. */
@SuppressWarnings("NullAway.Init")
final class ModelTab extends FormTab {
  private record Entry(String id, String name, String description) {}

  private final RunTabGroup group;
  private Text model;
  private Chooser method;
  private Chooser solver;

  ModelTab(RunTabGroup group) {
    super("Model", group::commandLine);
    this.group = group;
  }

  @Override
  protected void createFields() {
    label("M&odel:");
    model = fileField(false);
    help("A .goal, .mps, .mop or .lp file of the workspace.");
    method =
        new Chooser(
            "&Method:",
            group.methods().stream()
                .map(m -> new Entry(m.id(), m.name(), m.description()))
                .toList());
    List<Entry> solvers = new ArrayList<>();
    solvers.add(new Entry("", "Automatic", "The best installed solver that can take the problem."));
    Extensions.solvers()
        .all()
        .forEach(s -> solvers.add(new Entry(s.id(), s.name(), s.description())));
    solver = new Chooser("&Solver:", solvers);
  }

  @Override
  public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
    store(configuration, RunAttributes.METHOD, group.methods().get(0).id());
    Configurations.offerPresent(configuration, false);
  }

  @Override
  public void initializeFrom(ILaunchConfiguration configuration) {
    model.setText(RunAttributes.text(configuration, RunAttributes.MODEL));
    method.choose(group.methodId(configuration));
    solver.choose(RunAttributes.text(configuration, RunAttributes.SOLVER));
  }

  @Override
  public void performApply(ILaunchConfigurationWorkingCopy configuration) {
    if (!model.getText().equals(RunAttributes.text(configuration, RunAttributes.MODEL))) {
      RunAttributes.setModel(configuration, model.getText());
    }
    if (!method.id().equals(group.methodId(configuration))) {
      // The others belong to the method that was chosen before.
      Map<String, String> kept = RunAttributes.options(configuration);
      kept.keySet().retainAll(Optimizers.OPTIONS.stream().map(Option::name).toList());
      RunAttributes.setOptions(configuration, kept);
    }
    store(configuration, RunAttributes.METHOD, method.id());
    store(configuration, RunAttributes.SOLVER, solver.id());
  }

  @Override
  protected void check(ILaunchConfiguration configuration) {
    RunAttributes.model(configuration);
    if (!group.blamesLaterTab(configuration)) {
      super.check(configuration);
    }
  }

  /** A list of names, with the description of the chosen one under it. */
  private final class Chooser {
    private final List<Entry> offered;
    private final List<Entry> entries = new ArrayList<>();
    private final Combo combo;
    private final Label description;

    Chooser(String title, List<Entry> offered) {
      this.offered = offered;
      label(title);
      combo = watch(new Combo(form(), SWT.READ_ONLY), SWT.DEFAULT);
      description = help("");
      combo.addListener(SWT.Selection, event -> describe());
    }

    String id() {
      return combo.getSelectionIndex() < 0 ? "" : entries.get(combo.getSelectionIndex()).id();
    }

    /** A shared configuration may name a plug-in that is missing here, and must keep that name. */
    void choose(String id) {
      entries.clear();
      entries.addAll(offered);
      if (offered.stream().noneMatch(entry -> entry.id().equals(id))) {
        entries.add(new Entry(id, id, "It is not installed."));
      }
      combo.setItems(entries.stream().map(Entry::name).toArray(String[]::new));
      combo.select(entries.stream().map(Entry::id).toList().indexOf(id));
      describe();
    }

    private void describe() {
      description.setText(
          Widgets.literal(entries.get(combo.getSelectionIndex()).description()) + "\n");
      reflow();
    }
  }
}
