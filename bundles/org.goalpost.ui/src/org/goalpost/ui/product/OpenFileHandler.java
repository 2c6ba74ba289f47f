package org.goalpost.ui.product;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.goalpost.ui.Log;
import org.goalpost.ui.WorkspaceFiles;
import org.jspecify.annotations.Nullable;

/** Opens a file from anywhere as a file of the workspace, so that it can be run and marked. */
public final class OpenFileHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    String file = new FileDialog(HandlerUtil.getActiveShell(event), SWT.OPEN).open();
    if (file != null) {
      open(HandlerUtil.getActiveWorkbenchWindow(event).getActivePage(), Path.of(file));
    }
    return null;
  }

  static void open(IWorkbenchPage page, Path file) {
    try {
      open(page, WorkspaceFiles.adopt(file));
    } catch (CoreException e) {
      Log.refuse("Open File", file + " cannot be opened: " + e.getMessage());
    }
  }

  static void open(IWorkbenchPage page, IFile file) throws PartInitException {
    BasicNewResourceWizard.selectAndReveal(file, page.getWorkbenchWindow());
    IDE.openEditor(page, file);
  }
}
