package org.goalpost.ui.tests.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.Theme;
import org.goalpost.ui.WorkspaceFiles;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The workbench under test. With {@code @ExtendWith(Bench.class)} each test has an empty project
 * and no open editor, and fails if an error reaches the platform's log.
 */
public final class Bench implements BeforeEachCallback, AfterEachCallback {
  private final List<String> errors = new CopyOnWriteArrayList<>();
  private final ILogListener listener =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          StringWriter trace = new StringWriter();
          if (status.getException() != null) {
            status.getException().printStackTrace(new PrintWriter(trace));
          }
          errors.add(status + "\n" + trace);
        }
      };

  @Override
  public void beforeEach(ExtensionContext context) {
    errors.clear();
    Platform.addLogListener(listener);
    page().closeAllEditors(false);
    shell().forceActive();
    Wait.idle();
  }

  @Override
  public void afterEach(ExtensionContext context) throws CoreException {
    try {
      if (context.getExecutionException().isPresent()) {
        Screenshot.take("failed-" + context.getRequiredTestMethod().getName());
      }
      Wait.closeDialogs();
      Runs.stopAll();
      page().closeAllEditors(false);
      ResultSelection.get().clear();
      project().delete(true, true, null);
      dark(false);
      Wait.idle();
    } finally {
      Platform.removeLogListener(listener);
    }
    assertEquals(List.of(), errors, "Errors in the platform's log");
  }

  /** The root of the source tree. */
  public static Path repository() {
    return Path.of(System.getProperty("goalpost.root"));
  }

  /** The page of the one window. */
  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** The window. */
  public static Shell shell() {
    return page().getWorkbenchWindow().getShell();
  }

  /** The test's own project. */
  public static IProject project() throws CoreException {
    return WorkspaceFiles.project("Test");
  }

  /** Writes a file in that project. */
  public static IFile file(String name, String text) throws CoreException {
    IFile file = project().getFile(name);
    file.write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
    return file;
  }

  /** Copies one of the examples into that project. */
  public static IFile example(String name) throws CoreException, IOException {
    IFile file = project().getFile(name);
    file.create(
        Files.readAllBytes(repository().resolve("examples/" + name)), IResource.FORCE, null);
    return file;
  }

  /** Opens a file as a double click would. */
  public static IEditorPart open(IFile file) throws CoreException {
    IEditorPart editor = IDE.openEditor(page(), file);
    Wait.idle();
    return editor;
  }

  /** Runs a command as its menu item would. */
  public static void command(String id) throws Exception {
    page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(id, null);
    Wait.idle();
  }

  /** Changes to the dark theme, or back. */
  public static void dark(boolean dark) {
    if (Theme.isDark() != dark) {
      PlatformUI.getWorkbench()
          .getService(IThemeEngine.class)
          .setTheme("org.eclipse.e4.ui.css.theme." + (dark ? "e4_dark" : "e4_default"), false);
      // GTK follows a moment later, and then every widget is styled once more.
      Display display = Display.getCurrent();
      Wait.until(
          "GTK has followed",
          () -> dark == (display.getSystemColor(SWT.COLOR_WIDGET_FOREGROUND).getRed() > 128));
      Wait.idle();
    }
  }
}
