package org.goalpost.language.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.goalpost.language.source.Symbol;
import org.junit.jupiter.api.Test;

class SymbolsTest {
  private static final String TEXT =
      """
      supply chain M
      scenarios e { up 0.4, down 0.6 } // the market
      set S = {a, b}

      // What one costs,
      // in euros.
      param price[S] = [1, 0.1 + 0.2]
      param a = [5, 7] by e
      plant P { capacity a }
      customer C { demand price[a] }
      link P -> C
      constraint c[s in S]: open[P] <= price[s] + typo[s]
      """;

  private static Symbol symbol(String text, String name, Symbol.Kind kind) {
    List<Symbol> found =
        ParsedModel.of(ModelText.of(text)).analyze().symbols().stream()
            .filter(symbol -> symbol.name().equals(name) && symbol.kind() == kind)
            .toList();
    assertEquals(1, found.size(), name);
    return found.get(0);
  }

  private static List<Integer> lines(Symbol symbol) {
    return Stream.concat(symbol.declaration().stream(), symbol.uses().stream())
        .peek(span -> assertEquals(symbol.name(), TEXT.substring(span.offset(), span.end())))
        .map(span -> (int) TEXT.substring(0, span.end()).lines().count())
        .toList();
  }

  @Test
  void aNameKnowsItsDeclarationAndEveryUseEvenInAFaultyModel() {
    assertEquals(List.of(7, 10, 12), lines(symbol(TEXT, "price", Symbol.Kind.PARAM)));
    assertEquals(List.of(8, 9), lines(symbol(TEXT, "a", Symbol.Kind.PARAM)));
    assertEquals(List.of(3, 10), lines(symbol(TEXT, "a", Symbol.Kind.MEMBER)));
    assertEquals(List.of(9, 12, 11), lines(symbol(TEXT, "P", Symbol.Kind.SITE)));
    assertEquals(List.of(12, 12, 12), lines(symbol(TEXT, "s", Symbol.Kind.ITERATOR)));
    assertEquals(List.of(2, 8), lines(symbol(TEXT, "e", Symbol.Kind.FACTOR)));
    assertEquals(List.of(12), lines(symbol(TEXT, "open", Symbol.Kind.QUANTITY)));
  }

  @Test
  void aNameShowsItsValueAndItsComment() {
    Symbol price = symbol(TEXT, "price", Symbol.Kind.PARAM);
    assertEquals(
        List.of("price[S]", "a: 1, b: 0.3", "What one costs, in euros."),
        List.of(price.signature(), price.value(), price.help()));
    assertEquals("5 to 7 (by scenario)", symbol(TEXT, "a", Symbol.Kind.PARAM).value());
    assertEquals("the market", symbol(TEXT, "e", Symbol.Kind.FACTOR).help());
    assertEquals("", symbol(TEXT, "S", Symbol.Kind.SET).help());
    assertEquals("cvar(x, level)", symbol(TEXT, "cvar", Symbol.Kind.FUNCTION).signature());
  }
}
