package org.goalpost.ui.editor.wizard;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IImportWizard;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.format.Format;
import org.goalpost.core.registry.Extension;
import org.goalpost.io.FileFaults;
import org.goalpost.io.FileNames;

/** Makes a model from another program's file, as {@code goalpost import} does. */
public final class ImportWizard extends FormWizard implements IImportWizard {
  private final List<Extension<Format>> formats = Formats.that(Format.Importer.class);
  private final Form form = new Form();

  public ImportWizard() {
    super("Import Model", "Not Imported");
    addPage(form);
  }

  @Override
  public boolean performFinish() {
    Extension<Format> format = formats.get(form.choice.getSelectionIndex());
    Path source = Formats.path(form.source).orElseThrow();
    IFile file = form.destination.file();
    boolean done = perform(warnings -> Destination.create(file, read(format, source, warnings)));
    if (done) {
      Destination.show(file);
    }
    return done;
  }

  private static String read(Extension<Format> format, Path source, Consumer<Diagnostic> warnings) {
    return format.call(
        importer -> {
          try {
            return ((Format.Importer) importer).toModel(source, warnings);
          } catch (IOException e) {
            throw FileFaults.reading(source, e);
          }
        });
  }

  @SuppressWarnings("NullAway.Init") // The fields are widgets, which addRows makes.
  private final class Form extends FormPage {
    private Combo choice;
    private Text source;
    private Destination destination;
    private String suggested = "";

    Form() {
      super("Import Model", "Turn another program's file into a model.");
    }

    @Override
    void addRows(Composite rows) {
      choice = choice(rows, "Fo&rmat:", formats);
      source = field(rows, "Fi&le:", "", field -> Formats.browse(field, SWT.OPEN));
      destination = new Destination(this, rows, selected());
      source.addModifyListener(event -> Formats.path(source).ifPresent(this::nameAfter));
    }

    private void nameAfter(Path file) {
      if (destination.name().equals(suggested)) {
        destination.suggest(FileNames.stem(file));
        suggested = destination.name();
      }
    }

    @Override
    Optional<String> objection() {
      if (formats.isEmpty()) {
        return Optional.of("No format to import from is installed.");
      }
      if (Formats.path(source).isEmpty()) {
        return Optional.of("Choose the file to import, or type its full path.");
      }
      return Files.exists(Formats.path(source).get())
          ? destination.objection()
          : Optional.of("There is no such file.");
    }
  }
}
