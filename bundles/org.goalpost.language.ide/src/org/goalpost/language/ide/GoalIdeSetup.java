package org.goalpost.language.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.goalpost.language.GoalRuntimeModule;
import org.goalpost.language.GoalStandaloneSetup;

/** The language's services together with those that only an editor needs. */
public class GoalIdeSetup extends GoalStandaloneSetup {
  @Override
  public Injector createInjector() {
    return Guice.createInjector(Modules2.mixin(new GoalRuntimeModule(), new GoalIdeModule()));
  }
}
