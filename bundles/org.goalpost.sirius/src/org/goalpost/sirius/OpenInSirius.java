package org.goalpost.sirius;

import static org.goalpost.sirius.Sirius.call;
import static org.goalpost.sirius.Sirius.create;
import static org.goalpost.sirius.Sirius.instance;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.goalpost.core.InputException;
import org.goalpost.diagram.source.Source;
import org.goalpost.language.ide.Messages;
import org.goalpost.language.source.ModelText;
import org.goalpost.model.core.Model;
import org.goalpost.ui.Log;
import org.jspecify.annotations.Nullable;

/**
 * Opens a supply chain's Sirius diagram. The first time, it makes an .aird file beside the model.
 */
public final class OpenInSirius extends AbstractHandler {
  /** The viewpoint's address in Sirius's registry. */
  public static final String VIEWPOINT = "viewpoint:/org.goalpost.sirius/Goalpost";

  private static final IProgressMonitor QUIET = new NullProgressMonitor();

  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    Object selected = HandlerUtil.getCurrentStructuredSelection(event).getFirstElement();
    IFile file = Adapters.adapt(selected, IFile.class);
    try {
      if (IDE.saveAllEditors(new IResource[] {file}, true)) {
        requireNetwork(file);
        open(file);
      }
    } catch (InputException refusal) {
      Log.refuse("Open in Sirius", Messages.sentences(refusal));
    } catch (ReflectiveOperationException e) {
      throw new ExecutionException("Sirius could not open " + file.getName(), e);
    }
    return null;
  }

  private static void requireNetwork(IFile file) {
    Source source = Source.of(ModelText.read(file.getLocation().toPath()));
    if (!source.isNetwork()) {
      throw new InputException(
          "only a supply chain has a Sirius diagram",
          "Its text begins with 'supply chain' and a name.");
    }
  }

  private static void open(IFile file) throws ReflectiveOperationException {
    URI model = URI.createPlatformResourceURI(file.getFullPath().toString(), true);
    URI diagrams = model.trimFileExtension().appendFileExtension("aird");
    Object session =
        call(instance("business.api.session.SessionManager"), "getSession", diagrams, QUIET);
    if (!(Boolean) call(session, "isOpen")) {
      call(session, "open", QUIET);
    }
    Object sessions = instance("ui.business.api.session.SessionUIManager");
    call(call(sessions, "getOrCreateUISession", session), "open");
    Object diagram = diagram(session, model);
    call(
        instance("ui.business.api.dialect.DialectUIManager"),
        "openEditor",
        session,
        diagram,
        QUIET);
  }

  private static Object diagram(Object session, URI model) throws ReflectiveOperationException {
    var domain = (EditingDomain) call(session, "getTransactionalEditingDomain");
    CommandStack commands = domain.getCommandStack();
    Object dialects = instance("business.api.dialect.DialectManager");
    if (domain.getResourceSet().getResource(model, false) == null) {
      commands.execute(
          (Command)
              create(
                  "tools.api.command.semantic.AddSemanticResourceCommand", session, model, QUIET));
    }
    Model root = ((TextResource) domain.getResourceSet().getResource(model, true)).model();
    var existing = (Collection<?>) call(dialects, "getRepresentations", root, session);
    if (!existing.isEmpty()) {
      return existing.iterator().next();
    }
    Object viewpoint = call(Registration.registry(), "getViewpoint", URI.createURI(VIEWPOINT));
    Object own = domain.getResourceSet().getEObject(EcoreUtil.getURI((EObject) viewpoint), true);
    commands.execute(
        (Command)
            create(
                "ui.business.internal.commands.ChangeViewpointSelectionCommand",
                session,
                create("ui.business.api.viewpoint.ViewpointSelectionCallback"),
                Set.of(own),
                Set.of(),
                QUIET));
    Object description = ((List<?>) call(own, "getOwnedRepresentations")).get(0);
    Object creation =
        create(
            "business.api.dialect.command.CreateRepresentationCommand",
            session,
            description,
            root,
            URI.decode(model.trimFileExtension().lastSegment()) + " network",
            QUIET);
    commands.execute((Command) creation);
    // Undo must not take the diagram from under its editor.
    commands.flush();
    return call(creation, "getCreatedRepresentation");
  }
}
