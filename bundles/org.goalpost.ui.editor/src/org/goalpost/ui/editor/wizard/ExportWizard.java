package org.goalpost.ui.editor.wizard;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.ide.IDE;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.format.Format;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.registry.Extension;
import org.goalpost.io.AtomicFile;
import org.goalpost.io.FileNames;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.goalpost.ui.WorkspaceFiles;
import org.goalpost.ui.editor.ModelFiles;

/** Writes a model as another program's file, as {@code goalpost export} does. */
public final class ExportWizard extends FormWizard implements IExportWizard {
  private final List<Extension<Format>> formats = Formats.that(Format.Exporter.class);
  private final List<IFile> models = ModelFiles.all();
  private final Form form = new Form();

  public ExportWizard() {
    super("Export Model", "Not Exported");
    addPage(form);
  }

  @Override
  public boolean performFinish() {
    IFile model = form.model();
    Extension<Format> format = form.format();
    Path target = Formats.path(form.target).orElseThrow();
    return IDE.saveAllEditors(new IResource[] {model}, true)
        && (!Files.exists(target)
            || MessageDialog.openQuestion(getShell(), "Replace File", "Replace " + target + "?"))
        && perform(warnings -> export(model.getLocation().toPath(), format, target, warnings));
  }

  private static void export(
      Path model, Extension<Format> format, Path target, Consumer<Diagnostic> warnings)
      throws CoreException {
    Problem problem = ParsedModel.of(ModelText.read(model)).compile();
    format.call(
        exporter -> {
          AtomicFile.write(
              target, out -> ((Format.Exporter) exporter).export(model, problem, out, warnings));
          return target;
        });
    Optional<IFile> known = WorkspaceFiles.find(target);
    if (known.isPresent()) {
      known.get().refreshLocal(IResource.DEPTH_ZERO, null);
    }
  }

  @SuppressWarnings("NullAway.Init") // The fields are widgets, which addRows makes.
  private final class Form extends FormPage {
    private Combo modelChoice;
    private Combo formatChoice;
    private Text target;

    Form() {
      super("Export Model", "Write a model for another program, or as a picture.");
    }

    @Override
    void addRows(Composite rows) {
      new Label(rows, SWT.NONE).setText("&Model:");
      modelChoice = new Combo(rows, SWT.READ_ONLY);
      models.forEach(model -> modelChoice.add(model.getFullPath().makeRelative().toString()));
      modelChoice.select(Math.max(0, selected().map(models::indexOf).orElse(0)));
      wide(2).applyTo(modelChoice);
      formatChoice = choice(rows, "Fo&rmat:", formats);
      target = field(rows, "&To file:", "", field -> Formats.browse(field, SWT.SAVE));
      modelChoice.addModifyListener(event -> suggest(model().getLocation().toPath()));
      formatChoice.addModifyListener(event -> Formats.path(target).ifPresent(this::suggest));
      if (!models.isEmpty()) {
        suggest(model().getLocation().toPath());
      }
    }

    private void suggest(Path like) {
      if (!formats.isEmpty()) {
        target.setText(
            like.resolveSibling(FileNames.stem(like) + Formats.ending(format())).toString());
      }
    }

    IFile model() {
      return models.get(Math.max(0, modelChoice.getSelectionIndex()));
    }

    Extension<Format> format() {
      return formats.get(Math.max(0, formatChoice.getSelectionIndex()));
    }

    @Override
    Optional<String> objection() {
      if (models.isEmpty() || formats.isEmpty()) {
        return Optional.of(
            "There is no " + (models.isEmpty() ? "model to export." : "format to export to."));
      }
      Optional<Path> file = Formats.path(target);
      if (file.isEmpty()) {
        return Optional.of("Choose the file to write, or type its full path.");
      }
      return file.filter(FileNames::isModel)
          .map(path -> "Only models end in .goal. Choose another ending.");
    }
  }
}
