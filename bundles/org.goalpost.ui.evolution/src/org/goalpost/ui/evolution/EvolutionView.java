package org.goalpost.ui.evolution;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.goalpost.core.method.Generation;
import org.goalpost.core.text.Numbers;
import org.goalpost.ui.Views;
import org.goalpost.ui.results.PictureCanvas;

/** The front and the hypervolume of the latest HypE run, generation by generation. */
@SuppressWarnings("NullAway.Init")
public final class EvolutionView extends ViewPart {
  static final String ID = "org.goalpost.ui.charts.evolution";

  private SashForm halves;
  private PictureCanvas front;
  private PictureCanvas hypervolume;

  static void refreshOpen() {
    if (Views.page().map(page -> page.findView(ID)).orElse(null) instanceof EvolutionView view) {
      view.refresh();
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    halves = new SashForm(parent, SWT.HORIZONTAL);
    front = new PictureCanvas(halves);
    hypervolume = new PictureCanvas(halves);
    halves.setWeights(3, 2);
    halves.addListener(
        SWT.Resize,
        event -> {
          Point size = halves.getSize();
          halves.setOrientation(size.x > 2 * size.y ? SWT.HORIZONTAL : SWT.VERTICAL);
        });
    refresh();
  }

  @Override
  public void setFocus() {
    front.setFocus();
  }

  private void refresh() {
    Optional<Course> course = Course.latest();
    Optional<Generation> generation = course.flatMap(Course::generation);
    halves.setVisible(generation.isPresent());
    if (generation.isEmpty()) {
      setContentDescription(
          course
              .map(run -> run.title() + ": no generation yet.")
              .orElse("Choose Run As > HypE to watch a front evolve."));
      return;
    }
    Generation now = generation.get();
    front.show(new FrontPicture(now));
    hypervolume.show(course.orElseThrow().hypervolumes());
    setContentDescription(
        "Generation "
            + Numbers.readable(now.number())
            + " of "
            + Numbers.readable(now.last())
            + ", "
            + Numbers.count(now.front().size(), "plan")
            + " on the front ("
            + course.orElseThrow().title()
            + ")");
  }
}
