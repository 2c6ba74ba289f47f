package org.goalpost.method.interactive;

import java.util.List;
import java.util.Map;
import org.goalpost.core.interactive.Dialogue;
import org.goalpost.core.interactive.Stage;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.Run;

/**
 * Synchronous NIMBUS (Miettinen and Mäkelä 2006). The user classifies the objectives of a plan, and
 * up to four subproblems read that classification in their own ways.
 */
public final class Nimbus implements Dialogue {
  private static final Option<Integer> SOLUTIONS =
      Option.integer(
          "solutions",
          4,
          1,
          4,
          "How many subproblems follow a classification, unless it says otherwise. Only the first"
              + " is bound by it.");

  @Override
  public List<Option<?>> options() {
    return List.of(SOLUTIONS);
  }

  @Override
  public Stage start(Run run) {
    return Landscape.survey(
        run,
        landscape -> {
          run.progress("a neutral compromise");
          double[] middle = landscape.each(j -> (landscape.ideal(j) + landscape.nadir(j)) / 2);
          Plan plan =
              Scalarization.project(
                  new Search(run, landscape), landscape, middle, landscape.corners().get(0));
          return new NimbusStage(
              landscape,
              run.option(SOLUTIONS),
              Archive.EMPTY.with(landscape, plan, "start"),
              0,
              landscape.unlimited(),
              Map.of(),
              List.of("This is a neutral compromise, aimed halfway between ideal and nadir."));
        });
  }
}
