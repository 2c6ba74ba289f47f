package org.goalpost.ui.tutorial;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.goalpost.language.source.Replacement;
import org.goalpost.ui.WorkspaceFiles;
import org.goalpost.ui.editor.EditedModel;

/** Opens the tutorial's first model. One of an earlier visit is replaced, which can be undone. */
public final class Begin extends Step {
  @Override
  void perform(IFile file, String lines, String constraints) throws CoreException {
    if (!file.exists()) {
      WorkspaceFiles.write(file, lines.getBytes(StandardCharsets.UTF_8));
    }
    EditedModel model = open(file);
    if (!model.document().get().equals(lines)) {
      model.apply(List.of(new Replacement(0, model.document().getLength(), lines)));
    }
    model.showText();
  }
}
