package org.goalpost.ui.interactive;

import java.util.Comparator;
import java.util.List;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.ui.ILaunchConfigurationTab;
import org.goalpost.core.interactive.Dialogue;
import org.goalpost.io.run.Request;
import org.goalpost.method.interactive.session.Dialogues;
import org.goalpost.ui.launch.FormTab;
import org.goalpost.ui.launch.MethodChoice;
import org.goalpost.ui.launch.RunAttributes;
import org.goalpost.ui.launch.RunTabGroup;

/** Offers every installed method that asks questions. */
public final class ExploreTabGroup extends RunTabGroup {
  private final List<MethodChoice> methods =
      Dialogues.installed().all().stream()
          .sorted(Comparator.comparing(d -> !d.id().equals(ExploreDelegate.USUAL_METHOD)))
          .map(
              d ->
                  new MethodChoice(
                      d.id(), d.name(), d.description(), () -> d.call(Dialogue::options)))
          .toList();

  @Override
  protected List<MethodChoice> methods() {
    return methods;
  }

  @Override
  protected String command() {
    return "explore";
  }

  @Override
  protected List<ILaunchConfigurationTab> moreTabs() {
    return List.of(new SessionTab());
  }

  @Override
  public String commandLine(ILaunchConfiguration configuration) {
    String checked = super.commandLine(configuration);
    Request request = ExploreDelegate.request(configuration);
    return ExploreDelegate.session(configuration, request)
        .map(file -> Conversation.commandLine(request, file))
        .orElse(checked);
  }

  private final class SessionTab extends FormTab {
    SessionTab() {
      super("Session", ExploreTabGroup.this::commandLine);
    }

    @Override
    protected void check(ILaunchConfiguration configuration) {
      if (!RunAttributes.text(configuration, ExploreDelegate.SESSION).isBlank()) {
        super.check(configuration);
      }
    }

    @Override
    protected void createFields() {
      field(
          ExploreDelegate.SESSION,
          "Session &file:",
          "a new one for each run",
          1,
          "The exploration is saved after every step. Name a file, from the model's folder, to"
              + " resume it on each run. Otherwise each run starts afresh, in the folder results.");
    }
  }
}
