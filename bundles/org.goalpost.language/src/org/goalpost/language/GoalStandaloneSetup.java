package org.goalpost.language;

import com.google.inject.Injector;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.goalpost.language.syntax.Parsing;

/** Registers the language and its metamodels with EMF, with or without OSGi. */
public class GoalStandaloneSetup extends GoalStandaloneSetupGenerated {
  @Override
  public Injector createInjectorAndDoEMFRegistration() {
    Parsing.registerMetamodels();
    return super.createInjectorAndDoEMFRegistration();
  }

  /** No resource factory is registered: a model is saved as its text, never serialised. */
  @Override
  public void register(Injector injector) {
    IResourceServiceProvider.Registry.INSTANCE
        .getExtensionToFactoryMap()
        .put("goal", injector.getInstance(IResourceServiceProvider.class));
  }
}
