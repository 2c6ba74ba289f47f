package org.goalpost.language;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IResourceFactory;

/** Lets any EMF tool in the workbench load a .goal file. */
public final class GoalResourceFactory implements Resource.Factory {
  @Override
  public Resource createResource(URI uri) {
    return GoalLanguage.injector().getInstance(IResourceFactory.class).createResource(uri);
  }
}
