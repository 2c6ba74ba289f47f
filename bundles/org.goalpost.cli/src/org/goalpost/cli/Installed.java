package org.goalpost.cli;

import java.util.Iterator;
import org.goalpost.core.format.Format;
import org.goalpost.core.registry.Extension;
import org.goalpost.core.registry.Extensions;
import org.goalpost.engine.Formats;

/** The words that a flag takes, for help and shell completion. Looked up only when asked for. */
final class Installed {
  private Installed() {}

  static final class MethodIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Extensions.methods().all().stream().map(Extension::id).iterator();
    }
  }

  static final class DialogueIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Extensions.dialogues().all().stream().map(Extension::id).iterator();
    }
  }

  static final class SolverIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Extensions.solvers().all().stream().map(Extension::id).iterator();
    }
  }

  static final class ImporterIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Formats.ids(Format.Importer.class).iterator();
    }
  }

  static final class ExporterIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Formats.ids(Format.Exporter.class).iterator();
    }
  }
}
