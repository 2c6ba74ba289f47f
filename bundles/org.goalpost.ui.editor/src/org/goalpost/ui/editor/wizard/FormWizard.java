package org.goalpost.ui.editor.wizard;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.IWorkbenchWizard;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.language.ide.Messages;
import org.goalpost.ui.Log;
import org.jspecify.annotations.Nullable;

/** A wizard of one form, whose work runs off the UI thread. After a refusal the form stays open. */
abstract class FormWizard extends Wizard implements IWorkbenchWizard {
  private final String failure;
  private @Nullable IResource selected;

  FormWizard(String title, String failure) {
    this.failure = failure;
    setWindowTitle(title);
    setNeedsProgressMonitor(true);
  }

  /** Work that may take a while. */
  @FunctionalInterface
  interface Work {
    void run(Consumer<Diagnostic> warnings) throws CoreException;
  }

  @Override
  public final void init(IWorkbench workbench, IStructuredSelection selection) {
    selected = Adapters.adapt(selection.getFirstElement(), IResource.class);
    IWorkbenchWindow window = workbench.getActiveWorkbenchWindow();
    IEditorPart editor = window == null ? null : window.getActivePage().getActiveEditor();
    if (selected == null && editor != null) {
      selected = Adapters.adapt(editor.getEditorInput(), IResource.class);
    }
  }

  /** What the user was working on. */
  final Optional<IResource> selected() {
    return Optional.ofNullable(selected).filter(IResource::isAccessible);
  }

  /** Does the work, shows its warnings or why it failed, and says whether it succeeded. */
  final boolean perform(Work work) {
    List<Diagnostic> warnings = new ArrayList<>();
    try {
      getContainer()
          .run(
              true,
              false,
              monitor -> {
                monitor.beginTask(getWindowTitle(), IProgressMonitor.UNKNOWN);
                try {
                  work.run(warnings::add);
                } catch (CoreException e) {
                  throw new InvocationTargetException(e);
                }
              });
    } catch (InvocationTargetException e) {
      MessageDialog.openError(getShell(), failure, reason(e.getTargetException()));
      return false;
    } catch (InterruptedException e) {
      return false;
    }
    if (!warnings.isEmpty()) {
      MessageDialog.openWarning(getShell(), "Done, with Warnings", Messages.list(warnings));
    }
    return true;
  }

  private String reason(Throwable fault) {
    if (fault instanceof InputException refusal) {
      return Messages.sentences(refusal);
    }
    if (!(fault instanceof CoreException)) {
      Log.error(getWindowTitle() + " failed", fault);
    }
    return Objects.toString(fault.getMessage(), fault.toString());
  }
}
