package org.goalpost.solver.ortools;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;

/** C's standard output, which is apart from {@link System#out}. */
final class NativeOutput {
  private NativeOutput() {}

  /**
   * Discards what C code prints from now on. HiGHS prints a debugging line whenever it repairs a
   * solution, whatever its settings; in the GNU C library, {@code stdout} may simply be assigned.
   */
  static void discard() {
    if (!Platform.isLinux()) {
      return;
    }
    NativeLibrary process = NativeLibrary.getProcess();
    Pointer nowhere = process.getFunction("fopen").invokePointer(new Object[] {"/dev/null", "we"});
    if (nowhere != null) {
      process.getGlobalVariableAddress("stdout").setPointer(0, nowhere);
    }
  }
}
