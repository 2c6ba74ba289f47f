package org.goalpost.ui.tutorial;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.goalpost.language.source.Replacement;
import org.goalpost.language.source.Span;
import org.goalpost.ui.editor.EditedModel;
import org.goalpost.ui.launch.Configurations;
import org.goalpost.ui.launch.RunAttributes;

/** Adds the lines that the user has not typed already, and runs the model. */
public final class Solve extends Step {
  @Override
  void perform(IFile file, String lines, String constraints) throws CoreException {
    EditedModel model = open(file);
    String text = model.document().get();
    String missing =
        lines
            .lines()
            .filter(line -> !text.contains(line.substring(0, line.indexOf(':') + 1)))
            .map(line -> line + "\n")
            .collect(Collectors.joining());
    if (!missing.isEmpty()) {
      String addition = text.endsWith("\n") ? missing : "\n" + missing;
      model.apply(List.of(new Replacement(text.length(), 0, addition)));
      model.select(new Span(model.document().getLength(), 0));
    }
    ILaunchConfigurationWorkingCopy run =
        Configurations.ofType(file, Configurations.SOLVE).getWorkingCopy();
    run.setAttribute(RunAttributes.WHERE, constraints);
    Configurations.run(run.doSave());
  }
}
