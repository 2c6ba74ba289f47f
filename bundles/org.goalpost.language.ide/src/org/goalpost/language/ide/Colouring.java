package org.goalpost.language.ide;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.Symbol;

/** Colours each word by the part that it plays, so a keyword used as a name looks like a name. */
public final class Colouring {
  private Colouring() {}

  /** What a stretch of text is. */
  public enum Style {
    KEYWORD,
    COMMENT,
    TEXT,
    NUMBER,
    /** Sets, scenario factors and params. */
    DATA,
    /** What a plan decides, and quantities that depend on it. */
    DECISION,
    /** Sites and members of sets. */
    MEMBER,
    /** Objectives, goals and constraints. */
    AIM,
    FUNCTION
  }

  /** A stretch of text in one style. */
  public record Coloured(int offset, int length, Style style) {}

  /** What has a colour, in the order of the text. */
  public static List<Coloured> of(Snapshot snapshot) {
    BitSet keywords = keywords(snapshot.mending().parsed());
    BitSet unparsed = new BitSet();
    Map<String, Symbol> byName = new HashMap<>();
    if (!snapshot.mending().broken().isEmpty()) {
      for (Passage passage : snapshot.mending().broken()) {
        unparsed.set(passage.start(), passage.end());
      }
      BitSet partlyParsed = keywords(snapshot.parsed());
      partlyParsed.and(unparsed);
      keywords.or(partlyParsed);
      Set<String> starters = Passage.starters(snapshot.tokens());
      for (Passage passage : snapshot.mending().broken()) {
        keywords.set(passage.start(), starters.contains(passage.tokens().get(0).text()));
      }
      snapshot.symbols().forEach(symbol -> byName.putIfAbsent(symbol.name(), symbol));
    }
    List<Coloured> coloured = new ArrayList<>();
    for (Token token : snapshot.tokens()) {
      Optional<Symbol> symbol =
          unparsed.get(token.offset()) && token.canBeName()
              ? Optional.ofNullable(byName.get(token.name()))
              : snapshot.symbolOf(token);
      style(token, keywords.get(token.offset()), symbol.map(Symbol::kind))
          .ifPresent(
              style -> coloured.add(new Coloured(token.offset(), token.text().length(), style)));
    }
    return coloured;
  }

  private static BitSet keywords(ParsedModel parsed) {
    var offsets = new BitSet();
    Snapshot.tree(parsed)
        .ifPresent(
            tree -> {
              for (ILeafNode leaf : tree.getLeafNodes()) {
                if (Keywords.of(leaf.getGrammarElement()).isPresent()) {
                  offsets.set(leaf.getTotalOffset());
                }
              }
            });
    return offsets;
  }

  private static Optional<Style> style(Token token, boolean keyword, Optional<Symbol.Kind> kind) {
    return switch (token.kind()) {
      case COMMENT -> Optional.of(Style.COMMENT);
      case NUMBER -> Optional.of(Style.NUMBER);
      case SIGN -> Optional.empty();
      case QUOTED -> kind.flatMap(Colouring::style).or(() -> Optional.of(Style.TEXT));
      case WORD -> keyword ? Optional.of(Style.KEYWORD) : kind.flatMap(Colouring::style);
    };
  }

  /** The style of a kind of name; none for an iterator. */
  public static Optional<Style> style(Symbol.Kind kind) {
    return switch (kind) {
      case SET, FACTOR, PARAM -> Optional.of(Style.DATA);
      case VARIABLE, QUANTITY, LET -> Optional.of(Style.DECISION);
      case MEMBER, SITE -> Optional.of(Style.MEMBER);
      case OBJECTIVE, GOAL, CONSTRAINT -> Optional.of(Style.AIM);
      case FUNCTION -> Optional.of(Style.FUNCTION);
      case ITERATOR -> Optional.empty();
    };
  }
}
