package org.goalpost.diagram.edit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Kind;
import org.goalpost.diagram.source.Source;
import org.goalpost.diagram.source.Tokens;
import org.goalpost.diagram.source.Uses;
import org.goalpost.language.source.ModelText;
import org.goalpost.language.source.Span;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Named;

/**
 * Adds copied statements. One whose name is taken gets a new name, and its links follow it.
 *
 * @param text statements as {@link #copy} gives them, or as they were copied from a model's text
 */
public record Paste(String text) implements Edit {
  /** The text of elements, with the links between those of them that are sites. */
  public static String copy(Source source, Set<Element> elements) {
    var text = new StringBuilder();
    for (Element element : source.elements()) {
      if (elements.contains(element)
          || (element.kind() == Kind.LINK
              && elements.contains(source.site(element.name()))
              && elements.contains(source.site(element.target())))) {
        text.append(written(source, source.get(element))).append('\n');
      }
    }
    return text.toString();
  }

  /** What each copied element will be called in a model. */
  public Map<Element, Element> elementsIn(Source source) {
    Source copied = parse();
    Set<String> used = Uses.names(source);
    Set<String> taken = Uses.names(copied);
    taken.addAll(used);
    // A blank text is about to get its first objective.
    used.add(source.isBlank() ? StartNetwork.OBJECTIVE : "");
    Map<String, String> names = new HashMap<>();
    for (Element element : copied.elements()) {
      if (element.kind().isNamed() && used.contains(element.name())) {
        String name = Uses.numbered(element.name().replaceAll("(?<=\\D)\\d+$", ""), 2, taken);
        taken.add(name);
        names.put(element.name(), name);
      }
    }
    Map<Element, Element> renamed = new LinkedHashMap<>();
    for (Element old : copied.elements()) {
      String name = names.getOrDefault(old.name(), old.name());
      renamed.put(
          old, new Element(old.kind(), name, names.getOrDefault(old.target(), old.target())));
    }
    return renamed;
  }

  @Override
  public TextChange plan(Source source) {
    Source copied = parse();
    if (!source.isNetwork() && copied.elements().stream().anyMatch(Paste::needsNetwork)) {
      Checks.refuse("only a supply chain has sites, links and products", "");
    }
    Map<Element, Element> renamed = elementsIn(source);
    var rewrite = new Rewrite(copied);
    renamed.forEach(
        (old, fresh) -> {
          if (source.find(fresh).isPresent()) {
            Checks.refuse("the model already has its " + fresh, "");
          }
          if (old.kind() == Kind.LINK) {
            Reconnect.setEnds(rewrite, copied.get(old), old, fresh.name(), fresh.target());
          } else if (!old.equals(fresh)) {
            Stream.concat(Stream.of((Named) copied.get(old)), Uses.of(copied, old).stream())
                .forEach(use -> rewrite.replace(Tokens.nameSpan(use), Spelling.name(fresh.name())));
          }
        });
    Source ready = Checks.parse(copied, rewrite.done());
    return Edit.all(List.<Edit>of(new StartNetwork(), at -> add(ready, at))).plan(source);
  }

  private static boolean needsNetwork(Element element) {
    return element.kind().isSite() || !element.kind().isNamed();
  }

  private static TextChange add(Source copied, Source source) {
    Map<Kind, List<String>> byKind = new EnumMap<>(Kind.class);
    for (Element element : copied.elements()) {
      byKind
          .computeIfAbsent(element.kind(), kind -> new ArrayList<>())
          .add(written(copied, copied.get(element)));
    }
    var rewrite = new Rewrite(source);
    byKind.forEach(rewrite::addStatements);
    return rewrite.done();
  }

  private Source parse() {
    Source copied = Source.of(ModelText.of(text));
    if (copied.isBroken()) {
      copied = copied.withText("supply chain Copied\n" + text);
    }
    if (copied.isBroken() || copied.elements().isEmpty()) {
      Checks.refuse("the clipboard holds no part of a model", "");
    }
    return copied;
  }

  private static String written(Source source, EObject statement) {
    Span span = Tokens.span(statement);
    return source.text().substring(span.offset(), span.end());
  }
}
