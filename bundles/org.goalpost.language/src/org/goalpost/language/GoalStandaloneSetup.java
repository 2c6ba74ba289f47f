package org.goalpost.language;

import com.google.inject.Injector;
import org.goalpost.language.syntax.Parsing;

/** Registers the language and its metamodels with EMF, with or without OSGi. */
public class GoalStandaloneSetup extends GoalStandaloneSetupGenerated {
  @Override
  public Injector createInjectorAndDoEMFRegistration() {
    Parsing.registerMetamodels();
    return super.createInjectorAndDoEMFRegistration();
  }
}
