package org.goalpost.language.ide;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.goalpost.core.registry.Extension;
import org.goalpost.core.registry.Extensions;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.goalpost.language.source.Replacement;
import org.goalpost.language.syntax.Spans;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Model;
import org.goalpost.model.domain.Domain;

/** The small models that new ones start from. Each domain brings its own. */
public final class Templates {
  private Templates() {}

  /** The kinds of model that have a template. */
  public static List<Extension<Domain>> kinds() {
    return Extensions.of("org.goalpost.model.domains", "domain", Domain.class).all().stream()
        .filter(domain -> !domain.attribute("template").isEmpty())
        .toList();
  }

  /** The template as it is. */
  public static String text(Extension<Domain> kind) {
    String path = "/" + kind.attribute("template");
    return kind.call(
        domain -> {
          try (InputStream in = domain.getClass().getResourceAsStream(path)) {
            return new String(
                Objects.requireNonNull(in, path).readAllBytes(), StandardCharsets.UTF_8);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /** The template, with another name in its header. */
  public static String text(Extension<Domain> kind, String name) {
    String text = text(kind);
    Model model = ParsedModel.of(ModelText.of(text)).model().orElseThrow();
    INode old =
        NodeModelUtils.findNodesForFeature(model, model.eClass().getEStructuralFeature("name"))
            .get(0);
    return Replacement.apply(text, List.of(Replacement.of(Spans.of(old), Spelling.name(name))));
  }
}
