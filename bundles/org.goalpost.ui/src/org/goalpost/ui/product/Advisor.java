package org.goalpost.ui.product;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.ide.IDE;
import org.goalpost.ui.Log;
import org.goalpost.ui.UiThread;

/** The life of the workbench: its window, its first start and its end. */
final class Advisor extends WorkbenchAdvisor {
  /** The system property in which the launcher names a file to open. */
  static final String FILE_TO_OPEN = "goalpost.open";

  /** Pictures that the platform's views expect their application to declare. */
  private static final Map<String, String> IDE_IMAGES =
      Map.ofEntries(
          Map.entry(IDE.SharedImages.IMG_OBJ_PROJECT, "obj16/prj_obj"),
          Map.entry(IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED, "obj16/cprj_obj"),
          Map.entry(IDE.SharedImages.IMG_OPEN_MARKER, "elcl16/gotoobj_tsk"),
          Map.entry("IMG_OBJS_ERROR_PATH", "obj16/error_tsk"),
          Map.entry("IMG_OBJS_WARNING_PATH", "obj16/warn_tsk"),
          Map.entry("IMG_OBJS_INFO_PATH", "obj16/info_tsk"),
          Map.entry("IMG_ETOOL_PROBLEM_CATEGORY", "etool16/problem_category"),
          Map.entry("IMG_ETOOL_PROBLEMS_VIEW", "eview16/problems_view"),
          Map.entry("IMG_ETOOL_PROBLEMS_VIEW_ERROR", "eview16/problems_view_error"),
          Map.entry("IMG_ETOOL_PROBLEMS_VIEW_WARNING", "eview16/problems_view_warning"),
          Map.entry("IMG_ETOOL_PROBLEMS_VIEW_INFO", "eview16/problems_view_info"));

  private final Inbox inbox;

  Advisor(Inbox inbox) {
    this.inbox = inbox;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    IDE.registerAdapters();
    IDE_IMAGES.forEach(
        (name, path) ->
            ResourceLocator.imageDescriptorFromBundle(IDE.class, "icons/full/" + path + ".svg")
                .ifPresent(image -> configurer.declareImage(name, image, true)));
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WorkbenchWindowAdvisor(window) {
      @Override
      public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(
            new Point(Math.min(1600, screen.width), Math.min(1000, screen.height)));
        window.setTitle("Goalpost");
        window.setShowCoolBar(true);
        window.setShowStatusLine(true);
        window.setShowProgressIndicator(true);
        window.setShowPerspectiveBar(false);
      }

      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new Menus(bars);
      }
    };
  }

  @Override
  public void postStartup() {
    IWorkbenchPage page =
        getWorkbenchConfigurer().getWorkbench().getWorkbenchWindows()[0].getActivePage();
    // Its keys take the place of those of the platform's debugger.
    page.getWorkbenchWindow()
        .getWorkbench()
        .getService(IContextService.class)
        .activateContext("org.goalpost.ui.product");
    ThemeChange.follow(Display.getCurrent());
    String file = System.getProperty(FILE_TO_OPEN, "");
    try {
      Examples.offerOnce(page, file.isEmpty());
    } catch (CoreException | IOException e) {
      Log.error("The examples could not be copied into the workspace", e);
    }
    if (!file.isEmpty()) {
      OpenFileHandler.open(page, Path.of(file));
    }
    inbox.serve(handed -> UiThread.later(() -> comeForward(handed)));
  }

  private void comeForward(String file) {
    IWorkbenchWindow window = getWorkbenchConfigurer().getWorkbench().getWorkbenchWindows()[0];
    window.getShell().setMinimized(false);
    window.getShell().forceActive();
    if (!file.isEmpty()) {
      OpenFileHandler.open(window.getActivePage(), Path.of(file));
    }
  }

  @Override
  public void postShutdown() {
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      Log.error("The state of the workspace could not be saved", e);
    }
  }
}
