package org.goalpost.language.syntax;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.Scopes;

/** A cross-reference can name any statement of the right type in the same file. */
public final class StatementScopes implements IScopeProvider {
  @Override
  public IScope getScope(EObject context, EReference reference) {
    return Scopes.scopeFor(
        EcoreUtil.getRootContainer(context).eContents().stream()
            .filter(reference.getEReferenceType()::isInstance)
            .toList());
  }
}
