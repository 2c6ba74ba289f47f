package org.goalpost.ui.diagram.state;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Widget;
import org.goalpost.diagram.layout.GoalLayout;
import org.goalpost.diagram.layout.Placement;
import org.goalpost.diagram.scene.Drawing;
import org.goalpost.diagram.scene.GoalScene;
import org.goalpost.diagram.scene.NetworkScene;
import org.goalpost.diagram.scene.Overlay;
import org.goalpost.diagram.scene.Scene;
import org.goalpost.diagram.source.Source;
import org.goalpost.ui.Listeners;
import org.jspecify.annotations.Nullable;

/** Makes the drawing from the model, the positions and the chosen solution, when it is needed. */
public final class Stage {
  private final Editing editing;
  private final Arrangement arrangement;
  private final Listeners listeners = new Listeners();
  private Optional<Overlay> overlay = Optional.empty();
  private boolean goals;
  private @Nullable Source drawn;
  private @Nullable Scene network;
  private @Nullable Drawing drawing;

  /** Trouble with the file of positions goes to {@code complain}. */
  public Stage(Editing editing, Consumer<String> complain) {
    this.editing = editing;
    this.arrangement = new Arrangement(editing.model(), this::invalidate, complain);
  }

  /** Runs an action after each change of the drawing, the model or the selection. */
  public void listen(Widget owner, Runnable action) {
    listeners.add(owner, action);
    editing.listen(owner, action);
  }

  public Editing editing() {
    return editing;
  }

  public Arrangement arrangement() {
    return arrangement;
  }

  /** Whether the network is drawn, and not the goals. */
  public boolean showsNetwork() {
    return editing.source().isNetwork() && !goals;
  }

  public void showGoals(boolean wanted) {
    goals = wanted;
    invalidate();
  }

  public boolean hasOverlay() {
    return overlay.isPresent();
  }

  public void setOverlay(Optional<Overlay> chosen) {
    if (!chosen.equals(overlay)) {
      overlay = chosen;
      invalidate();
    }
  }

  /** Lays the network out afresh. */
  public void arrange() {
    arrangement.arrange(network());
  }

  public Drawing drawing() {
    forgetOldModel();
    if (drawing == null) {
      drawing = showsNetwork() ? drawNetwork() : drawGoals();
    }
    return drawing;
  }

  private Drawing drawNetwork() {
    Scene scene = network();
    return Placement.draw(
        overlay.map(each -> each.onNetwork(scene)).orElse(scene), arrangement.corners(scene));
  }

  private Drawing drawGoals() {
    var scene = new GoalScene(editing.source());
    return GoalLayout.of(
        overlay.map(each -> each.onGoals(scene.scene())).orElse(scene.scene()), scene.levels());
  }

  private Scene network() {
    forgetOldModel();
    if (network == null) {
      network = NetworkScene.of(editing.source());
    }
    return network;
  }

  private void forgetOldModel() {
    if (drawn != editing.source()) {
      drawn = editing.source();
      network = null;
      drawing = null;
    }
  }

  private void invalidate() {
    drawing = null;
    listeners.announce();
  }
}
