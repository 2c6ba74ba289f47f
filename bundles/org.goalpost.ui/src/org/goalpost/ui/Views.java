package org.goalpost.ui;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.services.IEvaluationService;

/** Brings parts of the workbench to the front. For the UI thread. */
public final class Views {
  /** The table of solutions, under what the run has to say. */
  public static final String SOLUTIONS = "org.goalpost.ui.figures.solutions";

  /** The domain's tables and pictures. */
  public static final String DETAILS = "org.goalpost.ui.details.solution";

  /** What a new user can do first. */
  public static final String WELCOME = "org.goalpost.ui.tutorial.welcome";

  private Views() {}

  /** The page that the user works in. */
  public static Optional<IWorkbenchPage> page() {
    return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
        .map(IWorkbenchWindow::getActivePage);
  }

  /** Shows a view, and leaves the keyboard where it is. */
  public static void reveal(String id) {
    Optional<IWorkbenchPage> page = page();
    try {
      if (page.isPresent()) {
        page.get().bringToTop(page.get().showView(id, null, IWorkbenchPage.VIEW_CREATE));
      }
    } catch (PartInitException e) {
      Log.error("The view " + id + " cannot be opened", e);
    }
  }

  /** Shows a view that the user did not ask for, unless a part fills the window. */
  public static void offer(String id) {
    if (page().filter(IWorkbenchPage::isPageZoomed).isEmpty()) {
      reveal(id);
    }
  }

  /** Has the tool bar ask its commands again whether they are enabled. */
  public static void updateTools() {
    PlatformUI.getWorkbench()
        .getService(IEvaluationService.class)
        .requestEvaluation(ISources.ACTIVE_CONTEXT_NAME);
  }

  /** Opens a file at a line, or where it was left if the line is 0. */
  public static void edit(IFile file, int line) {
    try {
      if (line <= 0) {
        IDE.openEditor(page().orElseThrow(), file);
        return;
      }
      IMarker place = file.createMarker(IMarker.TEXT, Map.of(IMarker.LINE_NUMBER, line));
      try {
        IDE.openEditor(page().orElseThrow(), place);
      } finally {
        place.delete();
      }
    } catch (CoreException e) {
      Log.refuse("Open File", file.getName() + " cannot be opened: " + e.getMessage());
    }
  }
}
