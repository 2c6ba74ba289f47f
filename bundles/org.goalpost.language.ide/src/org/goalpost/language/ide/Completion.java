package org.goalpost.language.ide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.goalpost.language.source.ModelText;
import org.goalpost.language.source.Span;
import org.goalpost.language.source.Symbol;
import org.goalpost.language.source.Symbol.Kind;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Named;

/**
 * What can be typed at a caret: the keywords that the grammar allows there, and the names of the
 * model and of its domain's vocabulary. Only the header and the statement at hand need to parse.
 *
 * @param typed the start of the word being typed, which a proposal replaces
 * @param proposals the likeliest first
 */
public record Completion(Span typed, List<Proposal> proposals) {
  private static final List<Kind> IN_FORMULA =
      List.of(
          Kind.ITERATOR,
          Kind.QUANTITY,
          Kind.VARIABLE,
          Kind.LET,
          Kind.PARAM,
          Kind.OBJECTIVE,
          Kind.FUNCTION,
          Kind.SET,
          Kind.FACTOR,
          Kind.SITE,
          Kind.MEMBER);
  private static final List<Kind> IN_SUBSCRIPT =
      List.of(Kind.ITERATOR, Kind.SITE, Kind.MEMBER, Kind.PARAM);
  private static final List<Kind> SETS = List.of(Kind.SET, Kind.FACTOR);

  /** Compiles the rest of the model to learn its names, so it is for a background thread. */
  public static Completion at(ModelText source, int caret) {
    String text = source.text();
    List<Token> tokens = Token.scan(text);
    Optional<Token> word =
        tokens.stream().filter(token -> token.offset() < caret && caret <= token.end()).findAny();
    if (word.isPresent() && !allowsCompletion(word.get(), caret)) {
      return new Completion(new Span(caret, 0), List.of());
    }
    int start = word.filter(Token::canBeName).map(Token::offset).orElse(caret);
    List<Passage> passages = Passage.split(tokens);
    Stream<Proposal> proposals = new Place(source, passages, start, caret).proposals();
    String typed = text.substring(start, caret);
    Set<String> seen = new HashSet<>();
    return new Completion(
        Span.between(start, caret),
        proposals
            .filter(proposal -> proposal.matches(typed) && seen.add(proposal.text()))
            .toList());
  }

  private static boolean allowsCompletion(Token token, int caret) {
    return switch (token.kind()) {
      case COMMENT -> caret == token.end() && token.text().matches("(?s)/\\*.*\\*/");
      case NUMBER -> false;
      case SIGN -> caret == token.end();
      case WORD, QUOTED -> true;
    };
  }

  /** The place where a word starts, with the statement that leads up to it. */
  private static final class Place {
    private final ModelText source;
    private final List<Passage> passages;
    private final int start;
    private final int caret;

    /** The last passage that starts before the word; -1 if the word is the first. */
    private final int index;

    private final List<Token> before;

    Place(ModelText source, List<Passage> passages, int start, int caret) {
      this.source = source;
      this.passages = passages;
      this.start = start;
      this.caret = caret;
      index = (int) passages.stream().filter(passage -> passage.start() < start).count() - 1;
      before =
          index < 0
              ? List.of()
              : passages.get(index).tokens().stream().filter(t -> t.offset() < start).toList();
    }

    Stream<Proposal> proposals() {
      if (index < 0) {
        return Expectation.after("").keywords().stream().map(Place::proposal);
      }
      String text = source.text();
      String header = passages.get(0).in(text) + "\n";
      int end = before.get(before.size() - 1).end();
      String gap = text.substring(end, start);
      boolean newLine = gap.contains("\n") || gap.contains("\r");
      boolean atMargin = gap.endsWith("\n") || gap.endsWith("\r");
      if (atMargin && openBracket().isEmpty()) {
        return Expectation.after(header).keywords().stream().map(Place::proposal);
      }
      Expectation expected =
          Expectation.after(
              (index == 0 ? "" : header) + text.substring(passages.get(index).start(), end) + " ");
      Set<String> starters = Passage.starters(passages.get(0).tokens());
      Stream<Proposal> keywords =
          expected.keywords().stream()
              .filter(
                  keyword ->
                      newLine || continuesRule(keyword) || !starters.contains(keyword.getValue()))
              .filter(keyword -> !isGiven(keyword))
              .map(Place::proposal);
      return expected.allowsName() ? Stream.concat(names(expected), keywords) : keywords;
    }

    /** Such a word may also start another statement, as {@code days} does in a roster. */
    private static boolean continuesRule(Keyword keyword) {
      return keyword.eContainer() instanceof Group group
          && group.getElements().indexOf(keyword) > 0;
    }

    /** Whether the statement's braces already hold this attribute. */
    private boolean isGiven(Keyword keyword) {
      List<Token> tokens = passages.get(index).tokens();
      for (int i = 1; i < tokens.size(); i++) {
        if (tokens.get(i).is(keyword.getValue())
            && tokens.get(i).offset() != start
            && (tokens.get(i - 1).is("{") || tokens.get(i - 1).is(","))) {
          return openBracket().filter(open -> before.get(open).is("{")).isPresent();
        }
      }
      return false;
    }

    private Stream<Proposal> names(Expectation expected) {
      String rest = index == 0 ? source.text() : passages.get(index).blankedIn(source.text());
      Snapshot others = Snapshot.of(new ModelText(source.file(), source.folder(), rest));
      Stream<Symbol> symbols =
          others.symbols().stream().filter(symbol -> symbol.kind() != Kind.ITERATOR);
      if (expected.declared().isPresent()) {
        Set<String> names = declared(others, expected.declared().get());
        return symbols
            .filter(symbol -> symbol.kind() != Kind.MEMBER && names.contains(symbol.name()))
            .map(this::proposal);
      }
      boolean set = !expected.formula() || before.get(before.size() - 1).is("in");
      List<Kind> kinds = set ? SETS : isSubscript() ? IN_SUBSCRIPT : IN_FORMULA;
      if (isSubscript() && declaresIndices()) {
        kinds = SETS;
      }
      List<Kind> order = kinds;
      return Stream.concat(
          kinds.contains(Kind.ITERATOR) ? iterators().stream() : Stream.empty(),
          symbols
              .filter(symbol -> order.contains(symbol.kind()))
              .sorted(Comparator.comparingInt(symbol -> order.indexOf(symbol.kind())))
              .map(this::proposal));
    }

    private static Set<String> declared(Snapshot snapshot, EClass type) {
      return snapshot.mending().parsed().model().stream()
          .flatMap(model -> model.getStatements().stream())
          .filter(statement -> type.isInstance(statement) && statement instanceof Named)
          .map(statement -> ((Named) statement).getName())
          .collect(Collectors.toSet());
    }

    /** A sum names its iterators after its term, so those after the caret count too. */
    private List<Proposal> iterators() {
      List<Token> tokens = passages.get(index).tokens();
      List<Proposal> iterators = new ArrayList<>();
      for (int i = 1; i + 2 < tokens.size(); i++) {
        Token name = tokens.get(i);
        Token lead = tokens.get(i - 1);
        if (name.canBeName()
            && name.offset() != start
            && tokens.get(i + 1).is("in")
            && (lead.is("for") || lead.is("[") || lead.is(","))) {
          var about = new Explanation(name.text() + " in " + tokens.get(i + 2).text(), "", "");
          iterators.add(
              new Proposal(
                  name.name(),
                  name.text(),
                  name.text().length(),
                  Optional.of(Kind.ITERATOR),
                  about));
        }
      }
      return iterators;
    }

    /** The index in {@code before} of the innermost bracket that is still open. */
    private Optional<Integer> openBracket() {
      Deque<Integer> open = new ArrayDeque<>();
      for (int i = 0; i < before.size(); i++) {
        if (before.get(i).nesting() > 0) {
          open.push(i);
        } else if (before.get(i).nesting() < 0) {
          open.poll();
        }
      }
      return Optional.ofNullable(open.peek());
    }

    /** After an attribute's keyword the same bracket opens a list, but that has a space before. */
    private boolean isSubscript() {
      return openBracket()
          .filter(open -> open > 0 && before.get(open).is("["))
          .filter(open -> before.get(open - 1).end() == before.get(open).offset())
          .filter(open -> before.get(open - 1).canBeName())
          .isPresent();
    }

    /** Whether the bracket follows the statement's own name, and no filter has begun in it. */
    private boolean declaresIndices() {
      return openBracket().equals(Optional.of(2)) && before.stream().noneMatch(t -> t.is("if"));
    }

    private Proposal proposal(Symbol symbol) {
      String name = Spelling.name(symbol.name());
      boolean call = symbol.kind() == Kind.FUNCTION && !source.text().startsWith("(", caret);
      return new Proposal(
          symbol.name(),
          call ? name + "()" : name,
          name.length() + (call ? 1 : 0),
          Optional.of(symbol.kind()),
          Explanation.of(symbol));
    }

    private static Proposal proposal(Keyword keyword) {
      String word = keyword.getValue();
      return new Proposal(
          word,
          word,
          word.length(),
          Optional.empty(),
          new Explanation(word, "", Keywords.help(keyword)));
    }
  }
}
