package org.goalpost.ui.evolution;

import java.util.function.Consumer;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.goalpost.io.run.Message;
import org.goalpost.io.run.Request;
import org.goalpost.ui.launch.SolveDelegate;

/** Solves by evolution, and has the Evolution view follow it. */
public final class HypeDelegate extends SolveDelegate {
  @Override
  protected Request request(ILaunchConfiguration configuration) {
    Request request = super.request(configuration);
    return request.method().isEmpty() ? request.withMethod(HypeTabGroup.HYPE) : request;
  }

  @Override
  protected Consumer<Message> watcher(String title) {
    Course course = Course.begin(title);
    return message -> {
      if (message instanceof Message.Evolved evolved) {
        course.add(evolved.generation());
      }
    };
  }
}
