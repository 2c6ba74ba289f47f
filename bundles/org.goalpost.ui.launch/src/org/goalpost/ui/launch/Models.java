package org.goalpost.ui.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.goalpost.ui.Log;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.ShownResult;
import org.goalpost.ui.Views;
import org.jspecify.annotations.Nullable;

/** Finds the files that can be run. */
public final class Models {
  private static final String PLAN = "experiment";
  private static final Set<String> EXTENSIONS = Set.of("goal", "mps", "mop", "lp", PLAN);

  private Models() {}

  /** The model that is selected, or else the one being edited, or else that of the result. */
  public static Optional<IFile> present() {
    Optional<IWorkbenchPage> page = Views.page();
    return page.filter(p -> !(p.getActivePart() instanceof IEditorPart))
        .map(IWorkbenchPage::getSelection)
        .flatMap(Models::of)
        .or(() -> page.map(IWorkbenchPage::getActiveEditor).flatMap(Models::of))
        .or(() -> ResultSelection.get().shown().map(ShownResult::model).flatMap(Models::adapt));
  }

  /** Whether a file that can be run is the plan of an experiment, and no model. */
  static boolean isPlan(IFile file) {
    return PLAN.equals(file.getFileExtension());
  }

  static Optional<IFile> of(ISelection selection) {
    return selection instanceof IStructuredSelection items
        ? adapt(items.getFirstElement())
        : Optional.empty();
  }

  static Optional<IFile> of(IEditorPart editor) {
    return adapt(editor.getEditorInput());
  }

  /** Lets the user choose among the workspace's plans, or among its models. */
  static Optional<IFile> browse(Shell shell, boolean plans) {
    ElementListSelectionDialog dialog =
        new ElementListSelectionDialog(
            shell,
            LabelProvider.createTextProvider(
                element -> {
                  IFile file = (IFile) element;
                  return file.getName() + " in " + file.getParent().getFullPath().makeRelative();
                }));
    dialog.setTitle(plans ? "Choose a Plan" : "Choose a Model");
    dialog.setMessage("Type the beginning of its name:");
    dialog.setElements(all().stream().filter(file -> isPlan(file) == plans).toArray());
    return dialog.open() == Window.OK && dialog.getFirstResult() instanceof IFile file
        ? Optional.of(file)
        : Optional.empty();
  }

  private static List<IFile> all() {
    List<IFile> models = new ArrayList<>();
    try {
      ResourcesPlugin.getWorkspace()
          .getRoot()
          .accept(
              resource -> {
                runnable(resource).ifPresent(models::add);
                return true;
              });
    } catch (CoreException e) {
      Log.error("The workspace could not be searched for models", e);
    }
    return models;
  }

  /** A Sirius diagram stands for the model of its name. */
  private static Optional<IFile> adapt(@Nullable Object element) {
    IResource resource = Adapters.adapt(element, IResource.class);
    if (resource != null && "aird".equals(resource.getFileExtension())) {
      return runnable(
          resource.getParent().findMember(resource.getName().replaceFirst("aird$", "goal")));
    }
    return runnable(resource);
  }

  private static Optional<IFile> runnable(@Nullable IResource resource) {
    return resource instanceof IFile file
            && file.exists()
            && EXTENSIONS.contains(String.valueOf(file.getFileExtension()))
        ? Optional.of(file)
        : Optional.empty();
  }
}
