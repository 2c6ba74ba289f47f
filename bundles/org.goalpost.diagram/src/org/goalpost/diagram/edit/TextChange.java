package org.goalpost.diagram.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.goalpost.language.source.Replacement;

/**
 * Replacements that are made together.
 *
 * @param splices in ascending order, without overlap, with offsets in the text before the change
 */
public record TextChange(List<Replacement> splices) {
  /** Changes nothing. */
  public static final TextChange NONE = new TextChange(List.of());

  public String applyTo(String text) {
    return Replacement.apply(text, splices);
  }

  /** One change that does what this one does to {@code before}, and then the next. */
  TextChange then(TextChange next, String before) {
    String after = next.applyTo(applyTo(before));
    int[] origins = next.carry(carry(IntStream.rangeClosed(0, before.length()).toArray()));
    List<Replacement> merged = new ArrayList<>();
    int expected = 0;
    int inserted = 0;
    for (int at = 0; at < origins.length; at++) {
      if (origins[at] >= 0) {
        if (origins[at] > expected || at > inserted) {
          merged.add(
              new Replacement(expected, origins[at] - expected, after.substring(inserted, at)));
        }
        expected = origins[at] + 1;
        inserted = at + 1;
      }
    }
    return new TextChange(merged);
  }

  /** Moves a mark on each character through the change; new characters get -1. */
  private int[] carry(int[] marks) {
    IntStream.Builder moved = IntStream.builder();
    int copied = 0;
    for (Replacement splice : splices) {
      Arrays.stream(marks, copied, splice.offset()).forEach(moved);
      splice.text().chars().forEach(c -> moved.add(-1));
      copied = splice.end();
    }
    Arrays.stream(marks, copied, marks.length).forEach(moved);
    return moved.build().toArray();
  }
}
