package org.goalpost.method.interactive.session;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One node in the history of an exploration.
 *
 * @param number counted from 1, which is the start
 * @param parent the step that it replies to; 0 for the start
 * @param objectives the proposal that it gave when it was taken
 * @param notes the user's reasons
 * @param line where the file has it; 0 if it is new
 */
public record Step(
    int number,
    int parent,
    String reply,
    Map<String, Double> objectives,
    List<String> notes,
    int line) {
  static final String START = "start";

  Step giving(Map<String, Double> values) {
    return new Step(number, parent, reply, values, notes, line);
  }

  Step noting(String note) {
    List<String> more = Stream.concat(notes.stream(), Stream.of(note)).toList();
    return new Step(number, parent, reply, objectives, more, line);
  }
}
