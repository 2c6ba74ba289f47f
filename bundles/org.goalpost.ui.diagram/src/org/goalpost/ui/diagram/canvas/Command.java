package org.goalpost.ui.diagram.canvas;

import java.util.function.BooleanSupplier;
import org.eclipse.jface.action.LegacyActionTools;

/**
 * An entry of the context menu, with its key.
 *
 * @param key SWT's modifiers and key code, with a letter in upper case; 0 for none
 * @param applies whether it makes sense for the diagram and the selection
 */
record Command(String label, int key, BooleanSupplier applies, Runnable action) {
  /** Runs it, if it applies. */
  void run() {
    if (applies.getAsBoolean()) {
      action.run();
    }
  }

  String keyText() {
    return key == 0 ? "" : LegacyActionTools.convertAccelerator(key);
  }
}
