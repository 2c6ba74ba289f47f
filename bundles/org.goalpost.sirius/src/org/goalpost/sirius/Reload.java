package org.goalpost.sirius;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.goalpost.diagram.source.Element;
import org.goalpost.model.supplychain.Site;
import org.goalpost.ui.UiThread;
import org.jspecify.annotations.Nullable;

/**
 * Holds new shapes back while Sirius reloads a file that was changed as text. Sirius would arrange
 * them through edit parts that it is about to discard, fail, and leave them piled up at (0, 0).
 */
final class Reload {
  private final TextResource resource;

  /** What had a shape before; null outside a reload. The model stands for its read-only notice. */
  private volatile @Nullable Set<Element> known;

  Reload(TextResource resource) {
    this.resource = resource;
  }

  boolean allows(EObject object) {
    Set<Element> before = known;
    return before == null || before.contains(Mirror.element(object));
  }

  void unloading() {
    Set<Element> before = new HashSet<>();
    resource.model().getStatements().stream()
        .filter(Site.class::isInstance)
        .forEach(site -> before.add(Mirror.element(site)));
    if (resource.source().isBroken()) {
      before.add(Element.MODEL);
    }
    known = before;
  }

  /** The reload holds a part of the workspace until it has had the editor rebuilt. */
  void loaded() {
    if (known != null) {
      ICoreRunnable afterwards = monitor -> UiThread.later(this::finish);
      Job job = Job.createSystem("Showing new sites", afterwards);
      job.setRule(ResourcesPlugin.getWorkspace().getRoot());
      job.schedule();
    }
  }

  private void finish() {
    known = null;
    if (resource.getContents().isEmpty()) {
      return;
    }
    EditingDomain domain = AdapterFactoryEditingDomain.getEditingDomainFor(resource.model());
    if (domain != null && Sirius.isInstalled()) {
      SafeRunner.run(() -> refresh(domain));
    }
  }

  private void refresh(EditingDomain domain) throws ReflectiveOperationException {
    Object sessions = Sirius.instance("business.api.session.SessionManager");
    Object session = Sirius.call(sessions, "getSession", resource.model());
    if (session != null) {
      Object dialects = Sirius.instance("business.api.dialect.DialectManager");
      Object refresh =
          Sirius.create(
              "business.api.dialect.command.RefreshRepresentationsCommand",
              domain,
              new NullProgressMonitor(),
              Sirius.call(dialects, "getRepresentations", resource.model(), session));
      domain.getCommandStack().execute((Command) refresh);
      // Undoing the reload would bring back the old text, and the next save would write it.
      domain.getCommandStack().flush();
    }
  }
}
