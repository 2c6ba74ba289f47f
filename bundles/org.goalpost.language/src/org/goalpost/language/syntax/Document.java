package org.goalpost.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IParseResult;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.text.Lines;
import org.goalpost.language.source.Finding;
import org.goalpost.language.source.Limit;
import org.goalpost.language.source.Span;
import org.goalpost.model.core.Model;
import org.goalpost.model.core.Statement;

/** A parsed text: a model, or a piece of one that came with a request. */
public final class Document {
  private final String file;
  private final String text;
  private final int unwritten;
  private final Lines lines;
  private final IParseResult result;
  private final List<Finding> syntaxErrors;
  private final List<Finding> linkErrors;

  /** The prefix completes what the user wrote, and does not count in columns. */
  private Document(String file, String prefix, String written, ParserRule rule) {
    this.file = file;
    this.text = prefix + written;
    this.unwritten = prefix.length();
    this.lines = new Lines(text);
    Optional<Limit> passed = limitPassedBy(text);
    this.result = Parsing.parse(rule, passed.isPresent() ? "" : text);
    this.syntaxErrors =
        passed
            .map(
                limit ->
                    List.of(error(new Span(0, 0), limit.exceeded(), Limit.MOVE_DATA, List.of())))
            .orElseGet(() -> findSyntaxErrors(rule));
    this.linkErrors = root(Model.class).map(model -> Links.resolve(model, this)).orElse(List.of());
  }

  public static Document ofModel(String file, String text) {
    return new Document(file, "", text, Parsing.GRAMMAR.getModelRule());
  }

  public static Document ofFormula(String origin, String text) {
    return new Document(origin, "", text, Parsing.GRAMMAR.getFormulaRule());
  }

  /** A constraint without its keyword. */
  public static Document ofConstraint(String origin, String text) {
    return new Document(
        origin, "constraint ", text, Parsing.GRAMMAR.getConstraintDeclarationRule());
  }

  public <T> Optional<T> root(Class<T> type) {
    return Optional.ofNullable(result.getRootASTElement()).filter(type::isInstance).map(type::cast);
  }

  public boolean holds(EObject part) {
    return EcoreUtil.getRootContainer(part).equals(result.getRootASTElement());
  }

  public List<Finding> syntaxErrors() {
    return syntaxErrors;
  }

  /** The cross-references that lead nowhere. */
  public List<Finding> linkErrors() {
    return linkErrors;
  }

  public SourceLocation location(int offset) {
    SourceLocation place = lines.location(file, offset);
    return place.line() > 1
        ? place
        : new SourceLocation(file, 1, Math.max(1, place.column() - unwritten));
  }

  public String text(Span span) {
    return text.substring(span.offset(), span.end());
  }

  Finding error(Span span, String cause, String advice, List<String> replacements) {
    return new Finding(
        Diagnostic.error(location(span.offset()), cause, advice), span, replacements);
  }

  /** The parser keeps a tree of every word, which is what takes the memory. */
  private static Optional<Limit> limitPassedBy(String text) {
    if (text.length() > Limit.CHARACTERS.most()) {
      return Optional.of(Limit.CHARACTERS);
    }
    return Optional.of(Limit.WORDS).filter(limit -> Word.outnumber(text, limit.most()));
  }

  private List<Finding> findSyntaxErrors(ParserRule rule) {
    if (!result.hasSyntaxErrors() && result.getRootASTElement() != null && statementsStartLines()) {
      return List.of();
    }
    List<Finding> errors = new ArrayList<>(new SyntaxErrors(this, Word.split(text)).against(rule));
    if (errors.isEmpty()) {
      // The words are in order, so what the parser refused is a value.
      for (INode node : result.getSyntaxErrors()) {
        errors.add(error(Spans.of(node), node.getSyntaxErrorMessage().getMessage(), "", List.of()));
      }
    }
    return List.copyOf(errors);
  }

  private boolean statementsStartLines() {
    if (!(result.getRootASTElement() instanceof Model model)) {
      return true;
    }
    int end = Spans.ofName(model).end();
    for (Statement statement : model.getStatements()) {
      Span span = Spans.of(statement);
      if (lines.lineAt(span.offset()) == lines.lineAt(end)) {
        return false;
      }
      end = span.end();
    }
    return true;
  }
}
