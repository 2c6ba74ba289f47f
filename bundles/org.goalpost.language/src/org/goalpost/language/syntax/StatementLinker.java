package org.goalpost.language.syntax;

import com.google.inject.Inject;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.util.IResourceScopeCache;

/** Resolves cross-references through one index by name, so that linking takes linear time. */
public final class StatementLinker implements ILinkingService {
  private final IResourceScopeCache cache;

  @Inject
  StatementLinker(IResourceScopeCache cache) {
    this.cache = cache;
  }

  @Override
  public List<EObject> getLinkedObjects(EObject context, EReference reference, INode node) {
    EClass type = reference.getEReferenceType();
    Map<String, EObject> targets =
        cache.get(
            List.of(StatementLinker.class, type),
            context.eResource(),
            () -> Links.targets(EcoreUtil.getRootContainer(context), type));
    EObject found = targets.get(Links.nameAt(node));
    return found == null ? List.of() : List.of(found);
  }
}
