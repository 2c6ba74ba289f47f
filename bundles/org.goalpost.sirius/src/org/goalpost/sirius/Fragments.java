package org.goalpost.sirius;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.diagram.source.Element;
import org.goalpost.model.core.Statement;
import org.goalpost.model.supplychain.Link;
import org.goalpost.model.supplychain.Site;
import org.jspecify.annotations.Nullable;

/**
 * How a diagram refers to sites and links: by names, so that a line inserted in the text does not
 * scramble the layout.
 */
final class Fragments {
  private final TextResource resource;
  private final Map<String, Statement> known = new HashMap<>();

  Fragments(TextResource resource) {
    this.resource = resource;
  }

  /** Empty for what is neither a site nor a link. */
  static Optional<String> of(EObject object) {
    if (!(object instanceof Site || object instanceof Link)) {
      return Optional.empty();
    }
    Element element = Mirror.element(object);
    return Optional.of(
        Stream.of(object.eClass().getName(), element.name(), element.target())
            .filter(part -> !part.isEmpty())
            .map(part -> URLEncoder.encode(part, StandardCharsets.UTF_8))
            .collect(Collectors.joining(":")));
  }

  synchronized @Nullable EObject find(String fragment) {
    Statement last = known.get(fragment);
    if (last == null || last.eResource() != resource || !of(last).equals(Optional.of(fragment))) {
      known.clear();
      if (!resource.getContents().isEmpty()) {
        for (Statement statement : resource.model().getStatements()) {
          of(statement).ifPresent(name -> known.putIfAbsent(name, statement));
        }
      }
    }
    return known.get(fragment);
  }
}
