package org.goalpost.diagram;

import org.goalpost.diagram.source.Source;
import org.goalpost.language.source.ModelText;
import org.goalpost.testing.Repository;

/** The models that the diagram's tests work on. */
final class Models {
  private Models() {}

  static Source example(String name) {
    return Source.of(ModelText.read(Repository.example(name)));
  }

  static Source of(String text) {
    return Source.of(ModelText.of(text));
  }
}
