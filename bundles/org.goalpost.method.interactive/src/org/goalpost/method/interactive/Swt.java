package org.goalpost.method.interactive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.goalpost.core.InputException;
import org.goalpost.core.interactive.Dialogue;
import org.goalpost.core.interactive.Stage;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.Run;
import org.goalpost.core.problem.Objective;

/**
 * The surrogate worth trade-off method (Haimes and Hall 1974, as in Azaron 2010). The user scores
 * the trade-offs at a few ε-constraint points, and a regression finds where none is worth making.
 */
public final class Swt implements Dialogue {
  private static final Option<String> PRIMARY =
      Option.text(
          "primary",
          "",
          "The objective in which the price of the others is stated. By default, the first.");

  /** How far an opening leans towards a row of the pay-off table: further, until a plan is new. */
  private static final double[] LEANS = {0.6, 0.98, 1};

  @Override
  public List<Option<?>> options() {
    return List.of(PRIMARY);
  }

  @Override
  public Stage start(Run run) {
    List<String> names = run.problem().objectives().stream().map(Objective::name).toList();
    int primary = run.option(PRIMARY).isEmpty() ? 0 : names.indexOf(run.option(PRIMARY));
    if (primary < 0) {
      throw new InputException(
          "there is no objective '" + run.option(PRIMARY) + "'",
          "Set primary to one of: " + String.join(", ", names) + ".");
    }
    return Landscape.survey(
        run,
        landscape ->
            new SwtStage(
                    landscape,
                    primary,
                    new Survey(Archive.EMPTY, List.of(), Map.of(), openings(landscape)),
                    0,
                    "")
                .onward(run));
  }

  /**
   * The middle of the pay-off table's rows, and a point towards each: enough for the regression.
   */
  private static List<Survey.Opening> openings(Landscape landscape) {
    List<Plan> corners = landscape.corners();
    double[] middle =
        landscape.each(j -> corners.stream().mapToDouble(c -> c.loss(j)).average().orElseThrow());
    List<Survey.Opening> openings = new ArrayList<>();
    openings.add(new Survey.Opening(List.of(middle)));
    for (Plan corner : corners) {
      openings.add(
          new Survey.Opening(
              Arrays.stream(LEANS)
                  .mapToObj(
                      lean ->
                          landscape.each(
                              j -> corner.loss(j) + (1 - lean) * (middle[j] - corner.loss(j))))
                  .toList()));
    }
    return openings;
  }
}
