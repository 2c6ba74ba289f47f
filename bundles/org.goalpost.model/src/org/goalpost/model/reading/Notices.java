package org.goalpost.model.reading;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What a kind of model must always say of itself: the detail {@code notice} of its class. */
public final class Notices {
  private Notices() {}

  /** The sentences for the editor, and for every result and export; most kinds have none. */
  public static Optional<String> of(EClass kind) {
    return Optional.ofNullable(
        EcoreUtil.getAnnotation(kind, "http://www.eclipse.org/emf/2002/GenModel", "notice"));
  }
}
