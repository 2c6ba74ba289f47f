package org.goalpost.core.interactive;

import java.util.List;
import java.util.Map;
import org.goalpost.core.InputException;
import org.goalpost.core.Table;
import org.goalpost.core.method.Findings;
import org.goalpost.core.method.Run;
import org.goalpost.core.method.Status;

/**
 * One state of a {@link Dialogue}. It never changes, since the user may come back and reply to it
 * differently. Only the replies are saved, so the same reply must lead to the same stage.
 */
public interface Stage {
  /** The solutions to show, the present proposal first. Its notes are said to the user. */
  Findings findings();

  /** What the user may say next, the usual thing first. One of them is replied to. */
  List<Question> questions();

  /** Where the proposal stands on each objective or attribute. */
  default List<Bar> bars() {
    return List.of();
  }

  /** Other figures that help to reply, by title. */
  default Map<String, Table> tables() {
    return Map.of();
  }

  /**
   * The stage after a reply to one of the {@link #questions}. Each step has a run of its own.
   *
   * @throws InputException to explain why the reply cannot be followed; this stage then stands
   */
  Stage next(Run run, Reply reply);

  /** A stage without a solution, for the reason given. */
  static Stage none(Status status) {
    return new Stage() {
      @Override
      public Findings findings() {
        return Findings.none(status);
      }

      @Override
      public List<Question> questions() {
        return List.of();
      }

      @Override
      public Stage next(Run run, Reply reply) {
        throw new IllegalStateException("nothing was asked");
      }
    };
  }
}
