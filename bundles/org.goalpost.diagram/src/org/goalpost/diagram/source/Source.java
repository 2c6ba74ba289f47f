package org.goalpost.diagram.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Problem;
import org.goalpost.language.Analysis;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.Finding;
import org.goalpost.language.source.ModelText;
import org.goalpost.language.source.Span;
import org.goalpost.language.source.Symbol;
import org.goalpost.model.core.Model;
import org.goalpost.model.core.Statement;
import org.goalpost.model.supplychain.SupplyChain;
import org.jspecify.annotations.Nullable;

/** One version of a model's text, parsed, with its statements found by {@link Element}. */
public final class Source {
  private final ModelText file;
  private final ParsedModel parsed;
  private final Map<Element, Statement> statements = new LinkedHashMap<>();
  private final Map<Statement, Element> elements = new LinkedHashMap<>();
  private final TreeMap<Integer, Statement> starts = new TreeMap<>();
  private final Map<String, Element> sites = new HashMap<>();
  private @Nullable Analysis analysis;

  private Source(ModelText file, ParsedModel parsed, @Nullable Analysis analysis) {
    this.file = file;
    this.parsed = parsed;
    this.analysis = analysis;
    for (Statement statement : statements()) {
      Element element = Element.of(statement);
      elements.put(statement, element);
      starts.put(Tokens.span(statement).offset(), statement);
      if (element.kind() != Kind.MODEL) {
        statements.putIfAbsent(element, statement);
      }
      if (element.kind().isSite()) {
        sites.putIfAbsent(element.name(), element);
      }
    }
  }

  /** Parses a text, however broken. */
  public static Source of(ModelText file) {
    return new Source(file, ParsedModel.of(file), null);
  }

  /** Uses the work that an editor has already done on the text. */
  public static Source of(ModelText file, ParsedModel parsed, Analysis analysis) {
    return new Source(file, parsed, analysis);
  }

  /** Another text for the same file. */
  public Source withText(String text) {
    return of(new ModelText(file.file(), file.folder(), text));
  }

  public ModelText file() {
    return file;
  }

  public String text() {
    return file.text();
  }

  public Optional<Model> model() {
    return isBlank() ? Optional.empty() : parsed.model();
  }

  /** Whether the text has nothing but spaces and comments. */
  public boolean isBlank() {
    return parsed.hasSyntaxErrors() && Trivia.skip(text(), 0) == text().length();
  }

  /** Whether the model is a supply chain, or is blank and can become one. */
  public boolean isNetwork() {
    return isBlank() || model().filter(SupplyChain.class::isInstance).isPresent();
  }

  /** Whether a syntax error forbids edits: the parser may have dropped any part of the text. */
  public boolean isBroken() {
    return parsed.hasSyntaxErrors() && !isBlank();
  }

  /** The errors and warnings, in the order of the text. A blank text has none. */
  public List<Finding> findings() {
    return isBlank() ? List.of() : analysis().findings();
  }

  public List<Symbol> symbols() {
    return analysis().symbols();
  }

  /** What the model compiles to, if it has no error. */
  public Optional<Problem> problem() {
    return analysis().problem();
  }

  private Analysis analysis() {
    if (analysis == null) {
      analysis = parsed.analyze();
    }
    return analysis;
  }

  public List<Finding> errors() {
    return findings().stream().filter(Finding::isError).toList();
  }

  /** All statements in order, also those that repeat a name. */
  public List<Statement> statements() {
    return parsed.model().<List<Statement>>map(Model::getStatements).orElse(List.of());
  }

  /** The elements that the statements declare, in order. */
  public Set<Element> elements() {
    return Collections.unmodifiableSet(statements.keySet());
  }

  public List<Element> elements(Kind kind) {
    return statements.keySet().stream().filter(element -> element.kind() == kind).toList();
  }

  /** The first statement that declares an element, or the model itself. */
  public Optional<EObject> find(Element element) {
    return element.kind() == Kind.MODEL
        ? model().map(EObject.class::cast)
        : Optional.ofNullable(statements.get(element));
  }

  /**
   * The statement of an element.
   *
   * @throws InputException if the model does not have it
   */
  public EObject get(Element element) {
    return find(element).orElseThrow(() -> new InputException("the model has no " + element, ""));
  }

  /** The site of this name, whatever its kind. */
  public Element site(String name) {
    return sites.getOrDefault(name, Element.of(Kind.UNKNOWN_SITE, name));
  }

  /** The element whose statement holds an object. */
  public Element elementOf(EObject object) {
    EObject statement = object;
    while (statement != null && !(statement instanceof Statement)) {
      statement = statement.eContainer();
    }
    return elements.getOrDefault(statement, Element.MODEL);
  }

  /** The element whose statement covers an offset; elsewhere, the model. */
  public Element elementAt(int offset) {
    Map.Entry<Integer, Statement> last = starts.floorEntry(offset);
    return last != null && offset <= Tokens.span(last.getValue()).end()
        ? elementOf(last.getValue())
        : Element.MODEL;
  }

  /** The elements whose statements a stretch of text touches. */
  public Set<Element> elementsIn(Span span) {
    Set<Element> found = new LinkedHashSet<>();
    found.add(elementAt(span.offset()));
    starts.subMap(span.offset(), span.end()).values().forEach(s -> found.add(elementOf(s)));
    found.remove(Element.MODEL);
    return found;
  }

  /** The findings of each element that has any. */
  public Map<Element, List<Diagnostic>> diagnostics() {
    Map<Element, List<Diagnostic>> found = new LinkedHashMap<>();
    for (Finding finding : findings()) {
      found
          .computeIfAbsent(elementAt(finding.span().offset()), element -> new ArrayList<>())
          .add(finding.diagnostic());
    }
    return found;
  }
}
