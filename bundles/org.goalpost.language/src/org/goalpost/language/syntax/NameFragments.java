package org.goalpost.language.syntax;

import com.google.inject.Inject;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.goalpost.model.core.Declaration;
import org.goalpost.model.core.Model;
import org.goalpost.model.core.Named;
import org.goalpost.model.core.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Identifies statements by name ({@code Plant:E}, {@code Link:A:E}) and not by position, so that a
 * diagram's references survive a line inserted in the text.
 */
public final class NameFragments implements IFragmentProvider {
  private final IResourceScopeCache cache;

  @Inject
  NameFragments(IResourceScopeCache cache) {
    this.cache = cache;
  }

  @Override
  public String getFragment(EObject object, Fallback fallback) {
    Resource resource = object.eResource();
    String fragment = resource == null ? null : index(resource).fragments.get(object);
    return fragment == null ? fallback.getFragment(object) : fragment;
  }

  @Override
  public @Nullable EObject getEObject(Resource resource, String fragment, Fallback fallback) {
    return fragment.startsWith("/")
        ? fallback.getEObject(fragment)
        : index(resource).objects.get(fragment);
  }

  private Index index(Resource resource) {
    return cache.get(NameFragments.class, resource, () -> new Index(resource));
  }

  private static final class Index {
    final Map<String, EObject> objects = new HashMap<>();
    final Map<EObject, String> fragments = new IdentityHashMap<>();

    Index(Resource resource) {
      for (EObject root : resource.getContents()) {
        if (root instanceof Model model) {
          model.getStatements().forEach(this::add);
        }
      }
    }

    private void add(Statement statement) {
      var fragment = new StringBuilder(statement.eClass().getName());
      if (statement instanceof Declaration declaration) {
        fragment.append(':').append(escaped(declaration));
      }
      for (EReference reference : Links.of(statement)) {
        if (statement.eGet(reference) instanceof Named end) {
          fragment.append(':').append(escaped(end));
        }
      }
      if (objects.putIfAbsent(fragment.toString(), statement) == null) {
        fragments.put(statement, fragment.toString());
      }
    }

    private static String escaped(Named named) {
      return URLEncoder.encode(String.valueOf(named.getName()), StandardCharsets.UTF_8);
    }
  }
}
