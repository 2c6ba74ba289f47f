package org.goalpost.diagram.edit;

import org.goalpost.core.text.Lines;
import org.goalpost.diagram.source.Source;
import org.goalpost.diagram.source.Trivia;
import org.goalpost.model.Spelling;

/** Makes a blank text into a supply chain that minimises its cost. Leaves any other text alone. */
public record StartNetwork() implements Edit {
  static final String OBJECTIVE = "cost";

  @Override
  public TextChange plan(Source source) {
    if (!source.isBlank()) {
      return TextChange.NONE;
    }
    String text = source.text();
    String file = source.file().file().replaceAll(".*[/\\\\]|\\.[^./\\\\]*$", "");
    String start =
        (Trivia.startsLine(text, text.length()) ? "" : "\n")
            + ("supply chain " + Spelling.name(file.isBlank() ? "Network" : file))
            + ("\n\nminimize " + OBJECTIVE + ": mean(totalCost)\n");
    return new Rewrite(source)
        .insert(text.length(), start.replace("\n", new Lines(text).lineBreak()))
        .done();
  }
}
