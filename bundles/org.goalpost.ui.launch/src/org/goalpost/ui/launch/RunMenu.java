package org.goalpost.ui.launch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.goalpost.ui.Log;
import org.goalpost.ui.Widgets;

/** The ways to run the present model: its configurations, and Run As for each kind. */
public final class RunMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    Optional<IFile> model = Models.present();
    List<IContributionItem> items = new ArrayList<>();
    try {
      if (model.isPresent()) {
        for (ILaunchConfiguration each : Configurations.of(model.get())) {
          String text = Widgets.literal(each.getName()) + "\t";
          items.add(
              item(
                  text,
                  DebugUITools.getDefaultImageDescriptor(each),
                  () -> Configurations.run(each)));
        }
        items.add(runAs(model.get()));
      }
    } catch (CoreException e) {
      Log.error("The run configurations cannot be listed", e);
    }
    return items.toArray(IContributionItem[]::new);
  }

  /** The platform's own submenu looks only at the active part, which is often a result view. */
  private static MenuManager runAs(IFile model) {
    MenuManager menu = new MenuManager("Run &As");
    Arrays.stream(
            Platform.getExtensionRegistry()
                .getConfigurationElementsFor("org.eclipse.debug.ui.launchShortcuts"))
        .filter(RunMenu::takesAnyModel)
        .sorted(Comparator.comparing(shortcut -> shortcut.getAttribute("label")))
        .forEach(
            shortcut ->
                menu.add(
                    item(
                        shortcut.getAttribute("label"),
                        ResourceLocator.imageDescriptorFromBundle(
                                shortcut.getContributor().getName(),
                                String.valueOf(shortcut.getAttribute("icon")))
                            .orElse(ImageDescriptor.getMissingImageDescriptor()),
                        () -> launch(shortcut, model))));
    return menu;
  }

  private static boolean takesAnyModel(IConfigurationElement element) {
    return "org.goalpost.ui.launch.modelSelected".equals(element.getAttribute("definitionId"))
        || Arrays.stream(element.getChildren()).anyMatch(RunMenu::takesAnyModel);
  }

  private static void launch(IConfigurationElement shortcut, IFile model) {
    try {
      ((ILaunchShortcut) shortcut.createExecutableExtension("class"))
          .launch(new StructuredSelection(model), ILaunchManager.RUN_MODE);
    } catch (CoreException e) {
      Log.error("Run As " + shortcut.getAttribute("label") + " cannot be loaded", e);
    }
  }

  private static IContributionItem item(String text, ImageDescriptor icon, Runnable work) {
    return new ActionContributionItem(
        new Action(text, icon) {
          @Override
          public void run() {
            work.run();
          }
        });
  }
}
