package org.goalpost.ui.editor.wizard;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.goalpost.core.registry.Extension;
import org.goalpost.language.ide.Templates;
import org.goalpost.model.domain.Domain;

/** Starts a model from the template of its kind. */
public final class NewModelWizard extends FormWizard implements INewWizard {
  private final List<Extension<Domain>> kinds = Templates.kinds();
  private final Form form = new Form();

  public NewModelWizard() {
    super("New Model", "Not Created");
    addPage(form);
  }

  @Override
  public boolean performFinish() {
    IFile file = form.destination.file();
    Extension<Domain> kind = form.kind();
    String name = form.destination.name();
    boolean done = perform(warnings -> Destination.create(file, Templates.text(kind, name)));
    if (done) {
      Destination.show(file);
    }
    return done;
  }

  @SuppressWarnings("NullAway.Init") // The fields are widgets, which addRows makes.
  private final class Form extends FormPage {
    private Destination destination;
    private Combo choice;

    Form() {
      super("Model", "The model starts as a small example that runs. Change it into yours.");
    }

    @Override
    void addRows(Composite rows) {
      destination = new Destination(this, rows, selected());
      destination.suggest("Untitled");
      choice = choice(rows, "&Kind:", kinds);
      var preview =
          new Text(rows, SWT.MULTI | SWT.READ_ONLY | SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL);
      preview.setFont(JFaceResources.getTextFont());
      GridDataFactory.fillDefaults().grab(true, true).span(3, 1).hint(680, 240).applyTo(preview);
      Runnable show = () -> preview.setText(kinds.isEmpty() ? "" : Templates.text(kind()));
      choice.addModifyListener(event -> show.run());
      show.run();
    }

    Extension<Domain> kind() {
      return kinds.get(Math.max(0, choice.getSelectionIndex()));
    }

    @Override
    Optional<String> objection() {
      return kinds.isEmpty()
          ? Optional.of("No kind of model is installed.")
          : destination.objection();
    }
  }
}
