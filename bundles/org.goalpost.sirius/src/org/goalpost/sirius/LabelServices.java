package org.goalpost.sirius;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.Diagnostic.Severity;
import org.goalpost.diagram.edit.Checks;
import org.goalpost.diagram.source.Attribute;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Labels;
import org.goalpost.diagram.source.Source;
import org.goalpost.language.ide.Messages;
import org.goalpost.model.core.Statement;
import org.goalpost.model.supplychain.Link;
import org.goalpost.model.supplychain.Site;
import org.goalpost.model.supplychain.SupplyChain;

/** The viewpoint's words and its validation, which are those of the built-in diagram. */
public final class LabelServices {
  /** A site's name and main figures, or a link's cost. */
  public String label(Statement statement) {
    Optional<EObject> parsed = parsed(statement);
    if (statement instanceof Link link) {
      return directed(parsed.map(same -> Labels.link((Link) same)).orElse(""), link);
    }
    // Of a site with a syntax error only the name is read, and its defaults would mislead.
    boolean broken =
        TextResource.of(statement).filter(file -> file.source().isBroken()).isPresent();
    return lines(
        Mirror.element(statement).name(),
        parsed
            .filter(site -> !broken || !Labels.attributes(site).isEmpty())
            .map(site -> Labels.details((Site) site))
            .orElse(List.of()));
  }

  public String tooltip(Site site) {
    return lines(
        Mirror.element(site).toString(), parsed(site).map(Labels::attributes).orElse(List.of()));
  }

  public String costText(Link link) {
    return parsed(link).map(Attribute.COST::text).orElse("");
  }

  public boolean isReadOnly(SupplyChain chain) {
    return !whyReadOnly(chain).isEmpty() && mayAppear(chain);
  }

  /** See {@link Reload}. */
  public boolean mayAppear(EObject object) {
    return TextResource.of(object).filter(file -> file.reload().allows(object)).isPresent();
  }

  public String whyReadOnly(SupplyChain chain) {
    return TextResource.of(chain)
        .flatMap(file -> Checks.whyReadOnly(file.source()))
        .map(reason -> "Read-only, because " + reason)
        .orElse("");
  }

  public boolean hasNoErrors(EObject object) {
    return errors(object).isEmpty();
  }

  public String errors(EObject object) {
    return findings(object, Severity.ERROR);
  }

  public boolean hasNoWarnings(EObject object) {
    return warnings(object).isEmpty();
  }

  public String warnings(EObject object) {
    return findings(object, Severity.WARNING);
  }

  /** The model answers for whatever has no shape: objectives, params, and links to nowhere. */
  private static String findings(EObject object, Severity severity) {
    Source source = TextResource.of(object).map(TextResource::source).orElse(null);
    if (source == null) {
      return "";
    }
    Element own = Mirror.element(object);
    List<Diagnostic> found = new ArrayList<>();
    source
        .diagnostics()
        .forEach(
            (element, diagnostics) -> {
              if (own.equals(hasShape(source, element) ? element : Element.MODEL)) {
                diagnostics.stream()
                    .filter(each -> each.severity() == severity)
                    .forEach(found::add);
              }
            });
    return Messages.list(found);
  }

  private static boolean hasShape(Source source, Element element) {
    EObject statement = source.isBroken() ? null : source.find(element).orElse(null);
    return statement instanceof Site
        || (statement instanceof Link link && link.getSource() != null && link.getTarget() != null);
  }

  /** The same statement in the parsed text, which knows how it is written. */
  static Optional<EObject> parsed(EObject statement) {
    return TextResource.of(statement)
        .flatMap(file -> file.legible().find(Mirror.element(statement)));
  }

  /** Sirius stacks the labels of a site's links beside it, so each says where its link goes. */
  static String directed(String label, EObject link) {
    return label.isEmpty() ? "" : label + " →" + Mirror.element(link).target();
  }

  static String lines(String first, List<String> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).collect(Collectors.joining("\n"));
  }
}
