package org.goalpost.experiment;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.function.BooleanSupplier;
import org.goalpost.core.Diagnostic;
import org.goalpost.engine.Failure;
import org.goalpost.io.result.ResultJson;
import org.goalpost.io.result.SavedResult;

/** How a run ended. Between processes it is a line: an exit status, a tab, and JSON or a cause. */
sealed interface Answer {
  record Solved(SavedResult saved) implements Answer {
    @Override
    public String line() {
      StringWriter json = new StringWriter();
      try {
        ResultJson.write(saved, json);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return "0\t" + json.toString().replace('\n', ' ');
    }
  }

  record Faulted(int exitStatus, String cause) implements Answer {
    static Faulted of(Throwable fault) {
      Failure failure = Failure.of(fault);
      Diagnostic first = failure.diagnostics().get(0);
      String place = first.location().toString();
      return new Faulted(
          failure.exitStatus(), (place.isEmpty() ? "" : place + ": ") + first.cause());
    }

    @Override
    public String line() {
      return exitStatus + "\t" + cause.replaceAll("\\R", " ");
    }
  }

  String line();

  /** Makes a run on the caller's thread. */
  static Answer of(Trial trial, BooleanSupplier stop) {
    try {
      return new Solved(trial.run(stop));
    } catch (RuntimeException | LinkageError | VirtualMachineError fault) {
      return Faulted.of(fault);
    }
  }

  static Answer parse(String line) {
    String[] parts = line.split("\t", 2);
    int status = Integer.parseInt(parts[0]);
    return status == 0 ? new Solved(ResultJson.parse(parts[1], "")) : new Faulted(status, parts[1]);
  }
}
