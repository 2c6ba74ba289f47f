package org.goalpost.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.text.Lines;
import org.goalpost.core.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WordsTest {
  @Test
  void aLongListIsCutShort() {
    List<String> three = List.of("a", "b", "c");
    assertEquals("a, b, c", Words.first(three, 3));
    assertEquals("a, b and c", Words.list(three, 3));
    assertEquals("a, b and 1 more", Words.list(three, 2));
    assertEquals("a", Words.list(List.of("a"), 2));
  }

  @Test
  void aSentenceKeepsTheCaseOfTheUsersName() {
    assertEquals("There is no such file.", Words.sentence("there is no such file"));
    assertEquals("cost is not convex.", Words.sentence("cost is not convex"));
    assertEquals("area is not convex.", Words.sentence("area is not convex"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void aPlaceIsTheSameWithAnyLineEnd(String end) {
    String text = String.join(end, "a", "", "bcd");
    Lines lines = new Lines(text);
    assertEquals(new SourceLocation("f", 3, 2), lines.location("f", text.indexOf('c')));
    assertEquals(end, lines.lineBreak());
  }
}
