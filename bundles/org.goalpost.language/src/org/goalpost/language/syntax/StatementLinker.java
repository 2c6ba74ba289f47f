package org.goalpost.language.syntax;

import com.google.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Named;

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
    Map<String, EObject> index =
        cache.get(
            List.of(StatementLinker.class, type), context.eResource(), () -> index(context, type));
    EObject found = index.get(Spelling.nameOf(NodeModelUtils.getTokenText(node)));
    return found == null ? List.of() : List.of(found);
  }

  private static Map<String, EObject> index(EObject context, EClass type) {
    Map<String, EObject> index = new HashMap<>();
    for (EObject statement : EcoreUtil.getRootContainer(context).eContents()) {
      if (type.isInstance(statement) && statement instanceof Named named) {
        index.putIfAbsent(named.getName(), statement);
      }
    }
    return index;
  }
}
