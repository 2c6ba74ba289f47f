package org.goalpost.ui.diagram.state;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.goalpost.core.InputException;
import org.goalpost.diagram.layout.NetworkLayout;
import org.goalpost.diagram.layout.Placement;
import org.goalpost.diagram.layout.PositionsFile;
import org.goalpost.diagram.scene.Edge;
import org.goalpost.diagram.scene.Node;
import org.goalpost.diagram.scene.Point;
import org.goalpost.diagram.scene.Scene;
import org.goalpost.diagram.source.Element;
import org.goalpost.ui.editor.EditedModel;

/**
 * Where the sites stand. The layout is automatic until the user first changes the diagram. A site
 * that is gone keeps its place until the editor closes, so that an undo brings it back there.
 */
public final class Arrangement {
  private final EditedModel model;
  private final Runnable changed;
  private final Consumer<String> complain;
  private final Map<String, Point> known = new HashMap<>();
  private List<Element> sites = List.of();
  private List<Element> links = List.of();
  private boolean loaded;
  private boolean pinned;
  private boolean stored;

  Arrangement(EditedModel model, Runnable changed, Consumer<String> complain) {
    this.model = model;
    this.changed = changed;
    this.complain = complain;
  }

  /** A corner for each site of a scene. */
  Map<String, Point> corners(Scene scene) {
    List<Element> now = scene.nodes().stream().map(Node::element).toList();
    List<Element> linked = scene.edges().stream().map(Edge::element).toList();
    if (!loaded) {
      load(now);
    } else if (!pinned && !(now.equals(sites) && linked.equals(links))) {
      known.clear();
    }
    boolean renamed = followRenames(now);
    sites = now;
    links = linked;
    Map<String, Point> corners = Placement.complete(scene, known);
    known.putAll(corners);
    if (renamed && stored) {
      save();
    }
    return corners;
  }

  /** From now on no site moves by itself. */
  public void pin() {
    pinned = true;
  }

  /** Gives new sites their corners. Undoing their creation is enough to undo this. */
  public void put(Map<String, Point> corners) {
    pinned = true;
    known.putAll(corners);
    save();
    changed.run();
  }

  /** Moves sites, as a step of the text's undo history. */
  public void move(String label, Map<String, Point> corners) {
    Map<String, Point> before = new HashMap<>(known);
    before.keySet().retainAll(corners.keySet());
    if (before.equals(corners)) {
      return;
    }
    put(corners);
    IDocumentUndoManager history =
        DocumentUndoManagerRegistry.getDocumentUndoManager(model.document());
    if (history != null) {
      history.commit();
      var step = new Move(label, before, corners);
      step.addContext(history.getUndoContext());
      OperationHistoryFactory.getOperationHistory().add(step);
    }
  }

  void arrange(Scene scene) {
    move("Arrange", NetworkLayout.of(scene));
  }

  private void load(List<Element> present) {
    loaded = true;
    try {
      file().ifPresent(file -> known.putAll(file.read()));
    } catch (InputException fault) {
      complain.accept(Editing.sentence(fault.diagnostics().get(0)));
    }
    if (!model.snapshot().hasSyntaxErrors()) {
      known.keySet().retainAll(new HashSet<>(present.stream().map(Element::name).toList()));
    }
    stored = !known.isEmpty();
    pinned |= stored;
  }

  /** A new name in the place of one that is gone is the same site, wherever it was renamed. */
  private boolean followRenames(List<Element> now) {
    boolean any = false;
    Set<Element> before = Set.copyOf(sites);
    Set<Element> after = Set.copyOf(now);
    for (int i = 0; i < now.size() && now.size() == sites.size(); i++) {
      Element old = sites.get(i);
      Element fresh = now.get(i);
      Point corner = known.get(old.name());
      if (corner != null
          && old.kind() == fresh.kind()
          && !after.contains(old)
          && !before.contains(fresh)) {
        known.put(fresh.name(), corner);
        any = true;
      }
    }
    return any;
  }

  private void save() {
    try {
      file().ifPresent(file -> file.write(known));
      stored = true;
    } catch (InputException fault) {
      complain.accept(
          "The positions are not saved. " + Editing.sentence(fault.diagnostics().get(0)));
    }
  }

  private Optional<PositionsFile> file() {
    return model.file().map(IFile::getLocation).map(path -> PositionsFile.beside(path.toPath()));
  }

  private final class Move extends AbstractOperation {
    private final Map<String, Point> before;
    private final Map<String, Point> after;

    Move(String label, Map<String, Point> before, Map<String, Point> after) {
      super(label);
      this.before = before;
      this.after = after;
    }

    @Override
    public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
      put(after);
      return Status.OK_STATUS;
    }

    @Override
    public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
      return execute(monitor, info);
    }

    @Override
    public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
      put(before);
      return Status.OK_STATUS;
    }
  }
}
